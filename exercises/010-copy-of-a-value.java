/*
version = 1
title = "A copy of a value"
topic = "Assignment"
kind = "output"
prompt = "Follow the assignments from top to bottom, one at a time."
hints = ["Work out the right side first, then store the result on the left.", "An assignment copies a value once. It does not tie two variables together."]
*/
int apples = INT(range(2, 12));
int pears = INT(range(2, 12));
ASSERT(apples != pears);
int fruit = apples + pears;
apples = pears;
pears = pears + INT(range(1, 6));
fruit = fruit + apples;
System.out.println(fruit + pears);
