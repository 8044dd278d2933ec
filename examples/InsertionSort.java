// Insertion sort leaves the array sorted.
//@ assignable a[*];
//@ ensures (\forall int p, q; 0 <= p && p < q && q < a.length; a[p] <= a[q]);
static void sort(int[] a) {
    //@ loop_invariant 0 <= i && i <= a.length;
    //@ loop_invariant (\forall int p, q; 0 <= p && p < q && q < i; a[p] <= a[q]);
    //@ decreases a.length - i;
    for (int i = 0; i < a.length; i++) {
        //@ loop_invariant 0 <= j && j <= i;
        //@ loop_invariant (\forall int p, q; 0 <= p && p < q && q <= i && q != j; a[p] <= a[q]);
        //@ decreases j;
        for (int j = i; j > 0 && a[j - 1] > a[j]; j--) {
            int held = a[j];
            a[j] = a[j - 1];
            a[j - 1] = held;
        }
    }
}
