/*
version = 1
title = "Passing the work on"
topic = "Classes"
kind = "output"
prompt = "One constructor calls the other. Find out in which order the fields get their values."
hints = ["`this(\u2026)` runs the other constructor to its end, and then comes back.", "A field gets its initial value once, before the body of any constructor runs."]
*/
class Pizza {
    int price = INT(range(4, 9));
    Pizza(int extras) {
        price += extras;
    }
    Pizza() {
        this(INT(range(1, 5)));
        price *= 2;
    }
}

Pizza a = new Pizza(INT(range(1, 9)));
Pizza b = new Pizza();
System.out.println(a.price + " " + b.price);
