/*
version = 1
title = "Counting turns"
topic = "Loops"
kind = "count"
prompt = "Two loops with the same bounds need not run equally often."
hints = ["List the values of each counter. Is the bound itself among them?"]
*/
int from = INT(range(1, 9));
int to = INT(range(6, 20));
int step = INT(range(2, 4));
ASSERT((to - from) % step == 0);
int sum = INT(range(0, 5));
LOOP(range(2, 6));
for (int i = from; i < to; i += step) {
    sum += i;
}
for (int i = to; i >= from; i -= step) {
    sum -= i;
}
