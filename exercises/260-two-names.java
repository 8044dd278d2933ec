/*
version = 1
title = "Two names"
topic = "Arrays"
kind = "variables"
prompt = "Count how many arrays this program makes, before you trace it."
hints = ["Draw each array as a row of boxes, and each variable as an arrow."]
variables = ["a", "b"]
*/
int[] a = INTARRAY(list(3), range(1, 9));
ASSERT(__distinct(a, 3));
int[] b = a;
b[0] = INT(range(10, 20));
a[INT(range(1, 2))] += b[0];
b[2]++;
