/*
version = 1
title = "Short forms"
topic = "Assignment"
kind = "table"
prompt = "Operators such as `+=` calculate and assign in one step."
hints = ["`x -= e` means `x = x - (e)`: the whole right side comes first."]
variables = ["x", "y"]
lines = [3, 4, 5, 6]
*/
int x = INT(range(2, 9));
int y = INT(range(2, 6));
x += y;
y *= INT(range(2, 4));
x -= y - INT(range(1, 5));
y += x;
