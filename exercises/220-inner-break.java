/*
version = 1
title = "Breaking out"
topic = "Jumps"
kind = "output"
prompt = "There are two loops here, and one `break`."
hints = ["Which loop is the nearest one around the `break`?"]
*/
int hits = INT(range(0, 9));
int limit = INT(range(3, 9));
for (int i = INT(range(1, 3)); i <= 4; i++) {
    for (int j = 1; j <= INT(range(3, 4)); j++) {
        if (i * j > limit) break;
        hits++;
    }
    System.out.println(hits);
}
