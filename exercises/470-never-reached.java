/*
version = 1
title = "Never reached"
topic = "Contracts"
kind = "dead"
prompt = "An inner test may be settled already by the test around it."
hints = ["Mark on a number line which ages get into each branch."]
*/
static int fare(int age) {
    int price = INT(range(5, 12));
    if (age < 3) return INT(range(0, 2));
    if (age > INT(list(12, 20, 13, 21, 14, 22))) {
        if (age < 17)
            price -= 2;
    } else {
        if (age >= 17)
            price += INT(range(1, 4));
    }
    return price;
}
