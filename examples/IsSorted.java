// Tests whether neighbours are in order.
//@ ensures \result <==> (\forall int k; 1 <= k && k < a.length; a[k - 1] <= a[k]);
static boolean isSorted(int[] a) {
    //@ loop_invariant 1 <= i;
    //@ loop_invariant (\forall int k; 1 <= k && k < i; a[k - 1] <= a[k]);
    //@ decreases a.length - i;
    for (int i = 1; i < a.length; i++) {
        if (a[i - 1] > a[i]) return false;
    }
    return true;
}
