// The integer square root, by halving.
//@ requires n >= 0;
//@ ensures \result * \result <= n && n < (\result + 1) * (\result + 1);
static int root(int n) {
    int low = 0, high = n + 1;
    //@ loop_invariant low < high && low * low <= n && n < high * high;
    //@ decreases high - low;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        if (middle * middle <= n) low = middle;
        else high = middle;
    }
    return low;
}
