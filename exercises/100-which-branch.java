/*
version = 1
title = "Which branch?"
topic = "Decisions"
kind = "next"
prompt = "Follow the run through decisions that sit inside and after each other."
hints = ["Each test uses the values that the variables have at that moment."]
*/
int a = INT(range(1, 12));
int b = INT(range(1, 12));
if (a < b) {
    a = a + INT(range(2, 6));
    if (a > b) {
        b = b * 2;
    }
} else {
    b = a - b;
}
if (a + b > INT(range(10, 16))) {
    a = a - b;
}
System.out.println(a + b);
