/*
version = 1
title = "Inside and outside"
topic = "Methods"
kind = "result"
prompt = "Both methods have a variable called `n`."
hints = ["Give each call its own table of variables. What is handed over in the call?"]
*/
static int grow(int n) {
    n += INT(range(2, 9));
    return n * 2;
}

@MAIN
static int total() {
    int n = INT(range(1, 15));
    int m = grow(n);
    return n + m + INT(range(1, 5));
}
