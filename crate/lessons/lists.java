List<Integer> list = new ArrayList<>();
list.add(10);
list.add(20);
list.add(0, 5);
list.set(2, 30);
list.remove(1);
System.out.println(list);
