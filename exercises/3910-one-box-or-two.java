/*
version = 1
title = "One box or two?"
topic = "References"
kind = "output"
prompt = "Count how many objects this program makes, before you trace it."
hints = ["Only `new` makes an object.", "Draw each variable as an arrow. An assignment to `b` moves only that arrow."]
*/
class Box {
    int n;
}

Box a = new Box();
a.n = INT(range(1, 9));
Box b = a;
b.n += INT(range(2, 9));
Box c = b;
b = new Box();
b.n = INT(range(20, 30));
c.n++;
System.out.println(a.n + " " + b.n + " " + c.n);
