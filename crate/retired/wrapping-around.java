/*
version = 1
title = "Around the clock"
topic = "Contracts"
kind = "counterexample"
prompt = "The result should always be a valid hour. Is the precondition strong enough?"
hints = ["What can the sign of a remainder be?"]
*/
//@ requires INT(range(1, 6)) <= hour && hour < 24;
//@ ensures 0 <= \result && \result < 24;
static int earlier(int hour) {
    int shift = INT(range(7, 12));
    int moved = hour - shift;
    return moved % 24;
}
