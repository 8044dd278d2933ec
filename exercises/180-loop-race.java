/*
version = 1
title = "A race of loops"
topic = "Loops"
kind = "order"
prompt = "One loop counts up, one doubles and one counts down."
hints = ["Count the turns of each loop on its own."]
*/
int n = INT(range(9, 24));
int work = 0;
LOOP(range(2, 7));
for (int i = 0; i < n; i += INT(range(3, 7))) work++;
for (int i = INT(range(1, 3)); i < n; i *= 2) work++;
LOOP(range(1, 7));
for (int i = n; i > INT(range(5, 15)); i -= 2) work++;
System.out.println(work);
