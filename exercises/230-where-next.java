/*
version = 1
title = "Where does it go on?"
topic = "Jumps"
kind = "next"
prompt = "`break` and `continue` both jump, but to different places."
hints = ["One of them ends the turn. The other ends the loop."]
steps = 4
lines = [5, 6, 8, 9]
*/
int n = INT(range(1, 12));
int sum = 0;
LOOP(range(3, 5));
while (n < 30) {
    n += INT(list(1, 2, 4));
    if (n % 3 == 0)
        continue;
    sum += n;
    if (sum > INT(range(12, 35)))
        break;
}
ASSERT(n < 30);
System.out.println(sum);
