/*
version = 1
title = "Caught halfway"
topic = "Exceptions"
kind = "output"
prompt = "Something may go wrong inside the `try` block."
hints = ["An exception skips the rest of the block, but undoes nothing.", "`finally` runs in either case."]
*/
int[] a = INTARRAY(list(3), range(1, 9));
int sum = 0;
try {
    sum += a[INT(range(0, 2))];
    sum += a[INT(range(3, 4))];
    sum += 100;
} catch (ArrayIndexOutOfBoundsException e) {
    sum *= 2;
} finally {
    sum += INT(range(1, 5));
}
System.out.println(sum);
