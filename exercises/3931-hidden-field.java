/*
version = 1
title = "A hidden field"
topic = "Inheritance"
kind = "variables"
prompt = "This one object has two fields called `size`."
hints = ["For a field, the declared type of the variable decides.", "For a method, the class of the object decides."]
variables = ["x", "y", "z"]
*/
class Bag {
    int size = INT(range(1, 9));
    int get() { return size; }
}

class Sack extends Bag {
    int size = INT(range(11, 20));
    int get() { return size; }
}

Sack s = new Sack();
Bag b = s;
s.size += INT(range(20, 25));
int x = b.size;
int y = s.size;
int z = b.get();
