// Fibonacci numbers with two variables.
//@ requires n >= 0;
//@ ensures \result == fib(n);
static int fibonacci(int n) {
    int current = 0, next = 1;
    //@ loop_invariant 0 <= i && i <= n && current == fib(i) && next == fib(i + 1);
    //@ decreases n - i;
    for (int i = 0; i < n; i++) {
        int sum = current + next;
        current = next;
        next = sum;
    }
    return current;
}
