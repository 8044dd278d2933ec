/*
version = 1
title = "Dividing below zero"
topic = "Expressions"
kind = "output"
prompt = "Watch the signs when `/` and `%` meet a negative number."
hints = ["Division rounds towards zero.", "`a / b * b + a % b` is always `a`."]
*/
int a = INT(range(1, 12));
int b = INT(range(3, 7));
a -= INT(range(15, 30));
ASSERT(a % b != 0 && a / b != 0);
System.out.println(a / b);
System.out.println(a % b);
