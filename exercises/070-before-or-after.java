/*
version = 1
title = "Before or after"
topic = "Expressions"
kind = "variables"
prompt = "Both `i++` and `++i` add one to `i`. They differ in the value they hand on."
hints = ["Read from left to right: is the variable named before or after the `++`?"]
*/
int i = INT(range(1, 9));
int j = INT(range(1, 9));
int a = i++ * INT(range(2, 4));
int b = ++j + i;
int c = i-- + --j;
