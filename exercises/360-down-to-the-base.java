/*
version = 1
title = "Down to the base case"
topic = "Recursion"
kind = "result"
prompt = "The method calls itself until `n` is small enough."
hints = ["Write each call below the one before. Then fill in the results from the bottom up."]
*/
static int f(int n) {
    if (n <= 1) return INT(range(1, 9));
    return n + f(n - INT(range(2, 3)));
}

@MAIN
static int start() {
    return f(INT(range(5, 11))) - INT(range(1, 5));
}
