/*
version = 1
title = "Working backwards"
topic = "Assignment"
kind = "hole"
prompt = "You know how the program ends. Find out how it began."
hints = ["Undo the assignments, starting with the last one."]
*/
int start = INT(range(2, 15));
int score = start + INT(range(2, 9));
score = score * INT(range(2, 4));
score = score - INT(range(1, 9));
System.out.println(score);
