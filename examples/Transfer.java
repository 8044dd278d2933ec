// Moving money between two accounts keeps the total.
//@ requires 0 <= from < cash.length && 0 <= to < cash.length;
//@ assignable cash[from], cash[to];
//@ ensures (\sum int k; 0 <= k < cash.length; cash[k]) == \old((\sum int k; 0 <= k < cash.length; cash[k]));
static void transfer(int[] cash, int from, int to, int amount) {
    cash[from] = cash[from] - amount;
    cash[to] = cash[to] + amount;
}
