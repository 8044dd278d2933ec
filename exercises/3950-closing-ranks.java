/*
version = 1
title = "Closing ranks"
topic = "Lists"
kind = "output"
prompt = "Elements leave and join this list. Keep track of their indices."
hints = ["Write the list down after each line.", "After `remove`, the later elements move up. After `add` with an index, they move back."]
*/
List<String> line = new ArrayList<>();
line.add(STRING(list("Ada", "Abe", "Amy")));
line.add(STRING(list("Bo", "Ben", "Bea")));
line.add(STRING(list("Cy", "Cal", "Cleo")));
line.add(STRING(list("Di", "Dan", "Dot")));
line.remove(INT(range(0, 1)));
System.out.println(line.get(2));
line.add(INT(range(0, 2)), "Eve");
System.out.println(line);
