/*
version = 1
title = "Working backwards"
kind = "hole"
holes = [1]
*/
int n = INT(range(10, 60));
System.out.println(n / INT(range(3, 6)));
