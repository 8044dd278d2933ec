// The sum of the numbers from 1 to n.
//@ requires n >= 0;
//@ ensures 2 * \result == n * (n + 1);
static int triangle(int n) {
    int sum = 0;
    //@ loop_invariant 1 <= i && i <= n + 1 && 2 * sum == i * (i - 1);
    //@ decreases n - i;
    for (int i = 1; i <= n; i++) sum += i;
    return sum;
}
