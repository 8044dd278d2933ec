// A caught exception is no fault, and `finally` always runs.
static int attempts;

//@ assignable attempts;
//@ ensures attempts == \old(attempts) + 1;
//@ ensures \result == (b == 0 ? 0 : a / b);
static int divide(int a, int b) {
    try {
        return a / b;
    } catch (ArithmeticException e) {
        return 0;
    } finally {
        attempts++;
    }
}
