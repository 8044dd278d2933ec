/*
version = 1
title = "There and back"
topic = "Recursion"
kind = "output"
prompt = "One line prints before the recursive call, and one after it."
hints = ["A call waits until the inner call is over, and then goes on with its own `n`."]
*/
static void visit(int n) {
    if (n < INT(range(3, 4))) return;
    System.out.println(n);
    visit(n / INT(range(2, 3)));
    System.out.println(n + INT(range(1, 6)));
}

@MAIN
static void start() {
    visit(INT(range(12, 23)));
}
