/*
version = 1
title = "Größer"
topic = "Loops"
kind = "table"
prompt = "Watch `n`."
hints = ["Halve it."]
variables = ["n"]
lines = [2]
min_steps = 3
max_steps = 40
*/
int n = INT(range(9, 60));
while (n > 1) n /= 2;
