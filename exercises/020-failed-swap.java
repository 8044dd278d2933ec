/*
version = 1
title = "A swap gone wrong"
topic = "Assignment"
kind = "variables"
prompt = "Someone wanted to pass three values around in a circle. Find out what really happens."
hints = ["A variable holds one value. Its old value is gone after an assignment."]
*/
int a = INT(range(1, 15));
int b = INT(range(1, 15));
int c = INT(range(1, 15));
ASSERT(a != b && b != c && a != c);
a = b;
b = c;
c = a;
