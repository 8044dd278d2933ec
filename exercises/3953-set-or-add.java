/*
version = 1
title = "Overwrite or insert"
topic = "Lists"
kind = "change"
prompt = "`set` overwrites an element, and `add` makes room for a new one."
hints = ["Write down both lists, and look at the index that is printed."]
line = 7
replacement = "list.add(at, 0);"
*/
List<Integer> list = new ArrayList<>();
list.add(INT(range(1, 9)));
list.add(INT(range(10, 19)));
list.add(INT(range(20, 29)));
list.add(INT(range(30, 39)));
int at = INT(range(0, 2));
list.set(at, 0);
int seen = list.get(INT(range(0, 3)));
System.out.println(seen);
