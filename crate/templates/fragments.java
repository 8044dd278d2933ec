/*
version = 1
title = "The missing line"
kind = "fragments"
line = 3
fragments = ["x *= 2;", "x += 2;", "x += 3;", "x = 2 * y + 1;"]
*/
int x = INT(range(1, 6));
int y = INT(range(1, 4));
x += y;
System.out.println(x);
