// A power, by squaring.
//@ requires n >= 0;
//@ ensures \result == pow(x, n);
static int power(int x, int n) {
    int result = 1;
    //@ loop_invariant n >= 0 && result * pow(x, n) == pow(\old(x), \old(n));
    //@ decreases n;
    while (n > 0) {
        if (n % 2 == 1) result *= x;
        x *= x;
        n /= 2;
    }
    return result;
}
