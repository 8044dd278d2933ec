/*
version = 1
title = "Adding up"
topic = "Loops"
kind = "output"
*/
int sum = INT(range(0, 9));
int limit = INT(range(5, 20));
LOOP(range(2, 5));
for (int i = 1; i < limit; i += INT(range(2, 5))) {
    sum += i;
}
System.out.println(sum);
