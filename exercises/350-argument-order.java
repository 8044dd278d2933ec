/*
version = 1
title = "Trading places"
topic = "Methods"
kind = "change"
prompt = "Arguments are matched to parameters by position, whatever their names are."
hints = ["Trace both calls, and see which `return` each one reaches."]
line = 9
replacement = "return gap(b, a);"
*/
static int gap(int a, int b) {
    if (a > b + INT(range(2, 5))) return 0;
    return Math.abs(a - b);
}

@MAIN
static int start() {
    int a = INT(range(1, 12));
    int b = INT(range(1, 12));
    ASSERT(a != b);
    return gap(a, b);
}
