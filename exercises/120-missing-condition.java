/*
version = 1
title = "The missing condition"
topic = "Decisions"
kind = "fragments"
prompt = "Use the output to see which branch was taken, then test each condition."
hints = ["`&&` needs both sides to be true. For `||`, one is enough."]
line = 4
fragments = ["if (x > low || x < high) {", "if (x <= low || x >= high) {", "if (!(x > low)) {", "if (x >= high) {"]
*/
int low = INT(range(2, 6));
int high = INT(range(8, 12));
int x = INT(range(1, 14));
if (x > low && x < high) {
    x += 10;
} else {
    x -= 1;
}
System.out.println(x);
