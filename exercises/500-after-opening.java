/*
version = 1
title = "After opening"
topic = "Contracts"
kind = "counterexample"
prompt = "The result should always be a valid hour. Is the precondition strong enough?"
hints = ["What can the sign of a remainder be?"]
*/
//@ requires opens == INT(range(2, 20)) && opens <= hour && hour < 24;
//@ ensures 0 <= \result && \result < 24;
static int hoursOfService(int opens, int hour) {
    int preparing = INT(range(1, 3));
    int serving = hour - opens - preparing;
    return serving % 24;
}
