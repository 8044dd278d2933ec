/*
version = 1
title = "Saving up"
topic = "Loops"
kind = "table"
prompt = "Each week a little more is put aside, until the goal is reached."
hints = ["The condition is tested before each turn, not in the middle of one."]
variables = ["saved", "rate"]
*/
int saved = INT(range(0, 9));
int rate = INT(range(2, 6));
LOOP(range(3, 5));
while (saved < INT(range(20, 40))) {
    saved += rate;
    rate += INT(range(1, 3));
}
