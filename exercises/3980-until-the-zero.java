/*
version = 1
title = "Until the zero"
topic = "Input"
kind = "variables"
prompt = "The input has more numbers than the loop reads."
hints = ["Cross out each number of the input when `nextInt` takes it.", "The next call goes on where the last one stopped."]
variables = ["sum", "after"]
input = "INTARRAY(list(3), range(1, 9)) 0 INTARRAY(list(2), range(10, 20))"
*/
Scanner in = new Scanner(System.in);
int sum = 0;
int n = in.nextInt();
while (n != 0) {
    sum += n;
    n = in.nextInt();
}
int after = in.nextInt();
