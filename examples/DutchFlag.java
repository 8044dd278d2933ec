// Sorts negative numbers, zeros and positive numbers in one pass.
//@ ensures (\forall int p, q; 0 <= p && p < q && q < a.length; (a[q] < 0 ==> a[p] < 0) && (a[p] > 0 ==> a[q] > 0));
static void arrange(int[] a) {
    int low = 0, next = 0, high = a.length;
    //@ loop_invariant 0 <= low && low <= next && next <= high && high <= a.length;
    //@ loop_invariant (\forall int k; 0 <= k && k < low; a[k] < 0);
    //@ loop_invariant (\forall int k; low <= k && k < next; a[k] == 0);
    //@ loop_invariant (\forall int k; high <= k && k < a.length; a[k] > 0);
    //@ decreases high - next;
    while (next < high) {
        int value = a[next];
        if (value < 0) {
            a[next++] = a[low];
            a[low++] = value;
        } else if (value > 0) {
            a[next] = a[--high];
            a[high] = value;
        } else {
            next++;
        }
    }
}
