/*
version = 1
title = "Which way?"
topic = "Paths"
kind = "path"
line = 5
prompt = "A test sees the values that the variables have by then, not their first ones."
*/
static int shift(int x, int y) {
    x = x + INT(range(2, 12));
    if (x > y) {
        if (y - x >= -INT(range(4, 15))) {
            return 1;
        }
    }
    return 0;
}
