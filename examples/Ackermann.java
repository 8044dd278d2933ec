// Two termination terms: the first one that changes has to go down.
//@ requires m >= 0 && n >= 0;
//@ ensures \result > n;
//@ decreases m, n;
static int ackermann(int m, int n) {
    if (m == 0) return n + 1;
    if (n == 0) return ackermann(m - 1, 1);
    return ackermann(m - 1, ackermann(m, n - 1));
}
