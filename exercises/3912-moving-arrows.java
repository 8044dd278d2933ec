/*
version = 1
title = "Moving arrows"
topic = "References"
kind = "fragments"
prompt = "Some of these lines move an arrow, and others change an object."
hints = ["`b = a` moves an arrow. `b.n = a.n` copies a number.", "For each line, ask whether `a` and `b` then mean the same cup."]
line = 8
fragments = ["b = a;", "a = b;", "b.n = a.n;", "a.n = b.n;"]
*/
class Cup {
    int n;
    Cup(int n) { this.n = n; }
}

Cup a = new Cup(INT(range(1, 9)));
Cup b = new Cup(INT(range(1, 9)));
ASSERT(a.n != b.n);
b = a;
b.n += INT(range(3, 6));
System.out.println(a.n > INT(range(6, 11)));
