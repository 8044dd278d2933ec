// Copies into a new array.
//@ assignable \nothing;
//@ ensures \result != a && \result.length == a.length;
//@ ensures (\forall int k; 0 <= k && k < a.length; \result[k] == a[k]);
static int[] copy(int[] a) {
    int[] b = new int[a.length];
    //@ loop_invariant 0 <= i && i <= a.length;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; b[k] == a[k]);
    //@ decreases a.length - i;
    for (int i = 0; i < a.length; i++) b[i] = a[i];
    return b;
}
