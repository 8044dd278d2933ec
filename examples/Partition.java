// Moves the elements below the pivot to the front.
//@ ensures 0 <= \result && \result <= a.length;
//@ ensures (\forall int k; 0 <= k && k < \result; a[k] < pivot);
//@ ensures (\forall int k; \result <= k && k < a.length; a[k] >= pivot);
static int partition(int[] a, int pivot) {
    int border = 0;
    //@ loop_invariant 0 <= border && border <= i && i <= a.length;
    //@ loop_invariant (\forall int k; 0 <= k && k < border; a[k] < pivot);
    //@ loop_invariant (\forall int k; border <= k && k < i; a[k] >= pivot);
    //@ decreases a.length - i;
    for (int i = 0; i < a.length; i++) {
        if (a[i] >= pivot) continue;
        int held = a[i];
        a[i] = a[border];
        a[border++] = held;
    }
    return border;
}
