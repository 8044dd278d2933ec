/*
version = 1
title = "The busiest line"
topic = "Jumps"
kind = "order"
prompt = "Each `continue` keeps some numbers from the lines below it."
hints = ["Take the values of `i` in turn, and note the one counter that each reaches."]
lines = [5, 8, 11]
*/
int a = 0, b = 0, c = 0;
int first = INT(range(1, 30));
for (int i = first; i < first + INT(range(6, 10)); i++) {
    if (i % INT(range(3, 5)) == 0) {
        a++;
        continue;
    } else if (i % INT(range(2, 3)) == 0) {
        b++;
        continue;
    }
    c++;
}
ASSERT(a > 0 && b > 0 && c > 0);
