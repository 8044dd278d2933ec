/*
version = 1
title = "Decided early"
topic = "Expressions"
kind = "variables"
prompt = "These conditions also change `n`, if Java gets that far."
hints = ["When does the left side of `&&` settle the result? And that of `||`?"]
variables = ["n", "both", "either"]
*/
int x = INT(range(1, 9));
int n = INT(range(1, 6));
int limit = INT(range(2, 7));
boolean both = x > limit && ++n > 3;
boolean either = x > limit || ++n > 4;
