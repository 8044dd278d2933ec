// Selection sort leaves the array sorted.
//@ ensures (\forall int p, q; 0 <= p && p < q && q < a.length; a[p] <= a[q]);
static void sort(int[] a) {
    //@ loop_invariant 0 <= i && i <= a.length;
    //@ loop_invariant (\forall int p, q; 0 <= p && p < i && p < q && q < a.length; a[p] <= a[q]);
    //@ decreases a.length - i;
    for (int i = 0; i < a.length; i++) {
        int least = i;
        //@ loop_invariant i <= least && least < j && j <= a.length;
        //@ loop_invariant (\forall int k; i <= k && k < j; a[least] <= a[k]);
        //@ decreases a.length - j;
        for (int j = i + 1; j < a.length; j++) {
            if (a[j] < a[least]) least = j;
        }
        int held = a[i];
        a[i] = a[least];
        a[least] = held;
    }
}
