/*
version = 1
title = "Passing an array"
topic = "Methods"
kind = "output"
prompt = "This method assigns to an element and to a parameter. What does the caller notice?"
hints = ["A call copies the value of each argument. What is the value of an array variable?"]
*/
static void add(int[] values, int amount) {
    values[1] += amount;
    amount = 0;
}

@MAIN
static void start() {
    int[] stock = INTARRAY(list(3), range(1, 9));
    int amount = INT(range(2, 9));
    add(stock, amount);
    System.out.println(stock[1] + " " + amount);
}
