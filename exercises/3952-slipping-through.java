/*
version = 1
title = "Slipping through"
topic = "Lists"
kind = "count"
prompt = "This loop is meant to remove all even numbers. The list shrinks while it runs."
hints = ["`list.size()` is worked out anew for each test.", "After a removal, which element is at index `i`? Is it ever tested?"]
lines = [5, 7]
*/
List<Integer> list = new ArrayList<>();
for (int n : INTARRAY(list(6), range(1, 9)))
    list.add(n);
int i = 0;
while (i < list.size()) {
    if (list.get(i) % 2 == 0)
        list.remove(i);
    i++;
}
ASSERT(list.size() < 6);
System.out.println(list);
