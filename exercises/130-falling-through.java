/*
version = 1
title = "Falling through"
topic = "Decisions"
kind = "output"
prompt = "Look closely at where this `switch` is entered, and where it is left."
hints = ["A `case` is only a place to start. What makes the run leave?"]
*/
int level = INT(range(1, 4));
int coins = INT(range(1, 20));
ASSERT(level != 3);
switch (level) {
    case 1: coins += INT(range(2, 6));
    case 2: coins *= 2;
    case 3: coins += 1; break;
    case 4: coins += 10;
    default: coins -= 3;
}
System.out.println(coins);
