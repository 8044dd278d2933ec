// Counts decimal digits with a do loop.
//@ requires n >= 0;
//@ ensures \result >= 1 && n < pow(10, \result);
static int digits(int n) {
    int count = 0;
    //@ loop_invariant n >= 0 && count >= 1 && \old(n) < (n + 1) * pow(10, count);
    //@ decreases n;
    do {
        n /= 10;
        count++;
    } while (n > 0);
    return count;
}
