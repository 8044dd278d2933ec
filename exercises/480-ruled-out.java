/*
version = 1
title = "Ruled out by the contract"
topic = "Contracts"
kind = "dead"
prompt = "Callers must keep to `requires`. That makes one of the two corrections useless."
hints = ["Which are the smallest and the largest value that `level` can start with?"]
*/
//@ requires 0 <= x && x <= 9;
static int adjust(int x) {
    int level = x + INT(list(-3, 5, -2, 6, -1, 7));
    if (level < 0)
        level = 0;
    if (level > INT(range(8, 12)))
        level = INT(range(5, 8));
    return level;
}
