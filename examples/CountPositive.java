// Counts the positive elements.
//@ ensures \result == (\num_of int k; 0 <= k && k < a.length; a[k] > 0);
static int count(int[] a) {
    int count = 0;
    //@ loop_invariant 0 <= i && i <= a.length;
    //@ loop_invariant count == (\num_of int k; 0 <= k && k < i; a[k] > 0);
    //@ decreases a.length - i;
    for (int i = 0; i < a.length; i++) {
        if (a[i] > 0) count++;
    }
    return count;
}
