/*
version = 1
title = "Running totals"
topic = "Arrays"
kind = "table"
prompt = "This loop changes the array while it reads it."
hints = ["`a[i - 1]` may have been changed in the turn before."]
variables = ["a"]
lines = [3]
*/
int[] a = INTARRAY(range(4, 5), range(1, 9));
for (int i = 1; i < a.length; i++) {
    a[i] += a[i - 1];
}
System.out.println(a[a.length - 1]);
