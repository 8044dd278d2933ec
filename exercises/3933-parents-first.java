/*
version = 1
title = "Parents first"
topic = "Inheritance"
kind = "output"
prompt = "Making one object runs two constructors. Find out in which order."
hints = ["A constructor first runs that of its parent, even if no `super(…)` is written.", "The object has only one `n`, and both constructors work on it."]
*/
class Base {
    int n = INT(range(1, 9));
    Base() {
        n += INT(range(1, 5));
        System.out.println("Base " + n);
    }
}

class Top extends Base {
    Top(int k) {
        n *= k;
        System.out.println("Top " + n);
    }
}

Top t = new Top(INT(range(2, 4)));
