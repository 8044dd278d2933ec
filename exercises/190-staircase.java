/*
version = 1
title = "A staircase"
topic = "Loops"
kind = "count"
prompt = "The inner loop starts afresh in every turn of the outer one."
hints = ["Count the inner turns for each value of `row`, then add them up."]
lines = [3, 5, 7]
*/
int stars = INT(range(0, 9));
int last = INT(range(3, 7));
LOOP(range(2, 4));
for (int row = INT(range(1, 4)); row <= last; row++) {
    for (int k = INT(range(0, 1)); k < row; k++) {
        stars++;
    }
    System.out.println(stars);
}
