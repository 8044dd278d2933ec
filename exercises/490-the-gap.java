/*
version = 1
title = "A gap between the cases"
topic = "Contracts"
kind = "counterexample"
prompt = "This method keeps its promise for nearly every amount."
hints = ["Try the amounts at which one case ends and the next begins."]
*/
//@ requires amount >= 0;
//@ ensures \result > 0;
static int postage(int amount) {
    int limit = INT(range(10, 60));
    int fee = 0;
    if (amount < limit) fee = INT(range(5, 9));
    if (amount > limit) fee = INT(range(1, 4));
    return fee;
}
