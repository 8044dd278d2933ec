// A model method gives a name to what the invariants say.
//@ ensures \result == (\forall int p, q; 0 <= p < q && from <= q < a.length; a[p] <= a[q]);
//@ model static boolean settled(int[] a, int from);

//@ requires 0 <= i < a.length && 0 <= j < a.length;
//@ assignable a[i], a[j];
//@ ensures a[i] == \old(a[j]) && a[j] == \old(a[i]);
static void swap(int[] a, int i, int j) {
    int held = a[i];
    a[i] = a[j];
    a[j] = held;
}

//@ ensures settled(a, 0);
static void sort(int[] a) {
    //@ maintaining 0 <= end <= a.length && settled(a, end);
    //@ decreases end;
    for (int end = a.length; end > 0; end--) {
        //@ maintaining 1 <= i <= end && settled(a, end);
        //@ maintaining \forall int k; 0 <= k < i; a[k] <= a[i - 1];
        //@ decreases end - i;
        for (int i = 1; i < end; i++) {
            if (a[i - 1] > a[i]) swap(a, i - 1, i);
        }
    }
}
