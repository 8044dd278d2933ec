// A recursive pure method says what the loop has to compute.
//@ requires n >= 0;
//@ decreases n;
static /*@ pure @*/ int digitSum(int n) {
    return n == 0 ? 0 : n % 10 + digitSum(n / 10);
}

//@ requires n >= 0;
//@ ensures \result == digitSum(n);
static int byLoop(int n) {
    //@ ghost int start = n;
    int sum = 0;
    //@ maintaining n >= 0 && sum + digitSum(n) == digitSum(start);
    //@ decreases n;
    while (n > 0) {
        sum = sum + n % 10;
        n = n / 10;
    }
    return sum;
}
