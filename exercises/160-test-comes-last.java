/*
version = 1
title = "While and do"
topic = "Loops"
kind = "variables"
prompt = "These two loops have the same kind of condition, but test it at different moments."
hints = ["Read each loop in the order in which it is written."]
variables = ["a", "b"]
*/
int limit = INT(range(3, 9));
int a = INT(range(4, 15));
int b = INT(range(4, 15));
ASSERT(a >= limit && b >= limit);
while (a < limit) {
    a += 2;
}
do {
    b += INT(range(2, 5));
} while (b < limit);
