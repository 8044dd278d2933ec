// The factorial, recursively.
//@ requires n >= 0;
//@ ensures \result == fact(n);
//@ decreases n;
static int factorial(int n) {
    return n == 0 ? 1 : n * factorial(n - 1);
}
