/*
version = 1
title = "Halving"
kind = "table"
variables = ["n", "count"]
*/
int n = INT(range(9, 60));
int count = 0;
while (n > 1) {
    n /= 2;
    count++;
}
