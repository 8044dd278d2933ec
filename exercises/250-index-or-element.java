/*
version = 1
title = "Index or element"
topic = "Arrays"
kind = "output"
prompt = "A number from an array can itself serve as an index."
hints = ["Write the indices above the elements. Which one comes first?", "Work out nested brackets from the inside."]
*/
int[] a = INTARRAY(list(5), range(0, 4));
ASSERT(__distinct(a, 5));
int i = INT(range(1, 3));
ASSERT(a[i] != i);
System.out.println(a[i] + 1);
System.out.println(a[i + 1]);
System.out.println(a[a[i]]);
