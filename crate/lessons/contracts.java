//@ requires a >= 0 && b >= 0;
//@ ensures \result >= a && \result >= b;
static int larger(int a, int b) {
    if (a > b + 1) {
        return a;
    }
    return b;
}
