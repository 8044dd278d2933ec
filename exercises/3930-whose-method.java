/*
version = 1
title = "Whose method?"
topic = "Inheritance"
kind = "output"
prompt = "Both variables have the same type, but their objects do not."
hints = ["Look at the `new` to see which version of a method runs.", "That also holds for the call of `fare()` inside `both()`."]
*/
class Rider {
    int fare() { return INT(range(6, 15)); }
    int both() { return 2 * fare(); }
}

class Child extends Rider {
    @Override
    int fare() { return super.fare() - INT(range(1, 5)); }
}

Rider a = new Rider();
Rider b = new Child();
System.out.println(a.fare() + INT(range(1, 5)));
System.out.println(b.both());
