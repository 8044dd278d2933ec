/*
version = 1
title = "The first match"
topic = "Decisions"
kind = "output"
prompt = "More than one of these conditions may be true."
hints = ["When is the condition after an `else` tested at all?"]
*/
int points = INT(range(40, 95));
int bonus = INT(range(1, 5));
ASSERT(points >= 60);
if (points >= INT(list(75, 80, 85))) {
    bonus += 30;
} else if (points >= INT(list(50, 55, 60))) {
    bonus += 20;
} else if (points >= 40) {
    bonus += 10;
}
System.out.println(bonus);
