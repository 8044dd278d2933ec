/*
version = 1
title = "Choose the bound"
topic = "Loops"
kind = "hole"
prompt = "Decide when this loop should stop."
hints = ["Write down the first values of `i`. The bound must let just enough of them pass."]
line = 3
*/
int limit = INT(range(10, 40));
int sum = 0;
LOOP(range(3, 7));
for (int i = INT(range(1, 9)); i < limit; i += INT(range(3, 6))) {
    sum += i;
}
System.out.println(sum);
