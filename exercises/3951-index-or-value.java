/*
version = 1
title = "Index or value?"
topic = "Lists"
kind = "variables"
prompt = "A list of numbers has two methods called `remove`."
hints = ["With an `int`, `remove` takes an index. With an `Integer`, it looks for that value."]
variables = ["list"]
*/
List<Integer> list = new ArrayList<>();
list.add(INT(range(2, 3)));
list.add(INT(range(4, 9)));
list.add(INT(range(4, 9)));
list.add(INT(range(4, 9)));
list.add(1);
ASSERT(new HashSet<>(list).size() == 5);
int k = INT(range(1, 3));
ASSERT(list.contains(k));
list.remove(k);
int v = INT(range(4, 9));
ASSERT(list.contains(v));
list.remove(Integer.valueOf(v));
