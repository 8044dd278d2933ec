/*
version = 1
title = "Digit by digit"
topic = "Loops"
kind = "same"
prompt = "Find out what this loop calculates. Then you need not trace every number."
hints = ["`n % 10` is the last digit, and `n / 10` is what comes before it."]
holes = [1]
*/
int n = INT(range(102, 460));
int sum = 0;
while (n > 0) {
    sum += n % 10;
    n /= 10;
}
ASSERT(sum >= 7 && sum <= 14);
System.out.println(sum);
