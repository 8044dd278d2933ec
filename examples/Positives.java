// A list of numbers is known by what its methods promise.
//@ ensures \result.size() <= numbers.size();
//@ ensures (\forall int k; 0 <= k < \result.size(); \result.get(k) > 0);
static List<Integer> positives(List<Integer> numbers) {
    List<Integer> kept = new ArrayList<>();
    //@ loop_invariant kept.size() <= \count;
    //@ loop_invariant (\forall int k; 0 <= k < kept.size(); kept.get(k) > 0);
    for (int number : numbers) {
        if (number > 0) kept.add(number);
    }
    return kept;
}
