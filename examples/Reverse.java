// Reverses an array in place, with a helper that has a contract.
//@ requires 0 <= i && i < a.length && 0 <= j && j < a.length;
//@ assignable a[i], a[j];
//@ ensures a[i] == \old(a[j]) && a[j] == \old(a[i]);
static void swap(int[] a, int i, int j) {
    int held = a[i];
    a[i] = a[j];
    a[j] = held;
}

//@ ensures (\forall int k; 0 <= k && k < a.length; a[k] == \old(a[a.length - 1 - k]));
static void reverse(int[] a) {
    //@ loop_invariant 0 <= i && i + j == a.length - 1 && i <= j + 1;
    //@ loop_invariant (\forall int k; i <= k && k <= j; a[k] == \old(a[k]));
    //@ loop_invariant (\forall int k; 0 <= k && k < a.length && (k < i || k > j); a[k] == \old(a[a.length - 1 - k]));
    //@ decreases j - i;
    for (int i = 0, j = a.length - 1; i < j; i++, j--) {
        swap(a, i, j);
    }
}
