/*
version = 1
title = "Full boxes"
topic = "Expressions"
kind = "variables"
prompt = "Eggs are packed into boxes of equal size. All variables here are whole numbers."
hints = ["What does `/` do with two `int` values?", "`/` and `*` are worked out from left to right."]
variables = ["boxes", "loose", "packed"]
*/
int eggs = INT(range(13, 70));
int size = INT(list(4, 6, 8, 10, 12));
ASSERT(eggs % size != 0);
int boxes = eggs / size;
int loose = eggs % size;
int packed = eggs / size * size;
