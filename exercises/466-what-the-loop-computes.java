/*
version = 1
title = "What does this loop compute?"
topic = "Paths"
kind = "value"
prompt = "Trace it for `n` = 0, 1, 2 and 3, and look for the pattern."
hints = ["What do the first n odd numbers add up to?"]
*/
//@ requires 0 <= n && n <= 8;
static int grow(int n) {
    int sum = INT(range(1, 20));
    for (int i = 0; i < n; i++) {
        sum += 2 * i + 1 + INT(range(1, 9));
    }
    return sum;
}
