// The place of the least element.
//@ requires a.length > 0;
//@ ensures 0 <= \result && \result < a.length;
//@ ensures (\forall int k; 0 <= k && k < a.length; a[\result] <= a[k]);
static int least(int[] a) {
    int best = 0;
    //@ loop_invariant 0 <= best && best < i && i <= a.length;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; a[best] <= a[k]);
    //@ decreases a.length - i;
    for (int i = 1; i < a.length; i++) {
        if (a[i] < a[best]) best = i;
    }
    return best;
}
