/*
version = 1
title = "Skipping turns"
topic = "Jumps"
kind = "output"
prompt = "Some turns of this loop are cut short by `continue`."
hints = ["After `continue`, a `for` loop goes on with the third part of its head."]
*/
int first = INT(range(1, 12));
int sum = INT(range(0, 9));
for (int i = first; i < first + INT(range(4, 6)); i++) {
    if (i % INT(range(2, 4)) == 0) {
        continue;
    }
    sum += i;
}
System.out.println(sum);
