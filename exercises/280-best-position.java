/*
version = 1
title = "Finding a position"
topic = "Arrays"
kind = "same"
prompt = "A different test may still give the same answer for this particular array."
hints = ["Say in words which position each version finds. What happens when two elements are equal?"]
line = 4
fragments = ["if (a[i] >= a[best]) {", "if (a[best] < a[i]) {", "if (a[i] > a[i - 1]) {", "if (a[i] > a[0]) {", "if (a[i] < a[best]) {"]
*/
int[] a = INTARRAY(list(5), range(1, 7));
int best = 0;
for (int i = 1; i < a.length; i++) {
    if (a[i] > a[best]) {
        best = i;
    }
}
ASSERT(best > 0);
System.out.println(best);
