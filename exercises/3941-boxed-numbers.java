/*
version = 1
title = "Boxed numbers"
topic = "Equality"
kind = "variables"
prompt = "An `Integer` is an object that holds a number, and that number never changes."
hints = ["`b += \u2026` takes the number out, adds, and makes `b` refer to another `Integer`.", "`equals` compares the numbers. So does `==`, if one side is an `int`."]
variables = ["a", "b", "hits"]
*/
Integer a = INT(range(200, 230));
Integer b = a;
int step = INT(range(2, 9));
b += step;
int plain = a + step;
Integer c = plain;
int hits = INT(range(1, 9));
if (a.equals(b)) hits += 40;
if (b.equals(c)) hits += 10;
if (b == plain) hits *= 2;
