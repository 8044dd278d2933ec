/*
version = 1
title = "Nobody catches it"
topic = "Exceptions"
kind = "output"
prompt = "This program is stopped by an exception. Give what it has printed until then, and the name of the exception."
hints = ["Dividing an `int` by zero throws an `ArithmeticException`.", "An index outside the array throws an `ArrayIndexOutOfBoundsException`."]
exceptions = "always"
*/
int[] parts = INTARRAY(range(3, 4), range(0, 4));
ASSERT(parts[0] != 0);
int cake = INT(list(12, 24, 36, 48));
for (int i = 0; i <= parts.length; i++) {
    System.out.println(cake / parts[i]);
}
