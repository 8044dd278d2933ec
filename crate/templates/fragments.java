/*
version = 1
title = "The missing line"
kind = "fragments"
line = 2
fragments = ["x *= 2;", "x += 2;", "x *= x;"]
*/
int x = INT(range(3, 40));
x += x;
System.out.println(x);
