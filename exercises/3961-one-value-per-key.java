/*
version = 1
title = "One value per key"
topic = "Maps"
kind = "hole"
prompt = "Find out which entries the map has in the end."
hints = ["`put` with a key that is already there replaces its value.", "Call the missing number x, and write each value in terms of it."]
holes = [3]
*/
Map<String, Integer> stock = new HashMap<>();
stock.put("fig", INT(range(1, 9)));
stock.put("nut", INT(range(1, 9)));
stock.put("fig", INT(range(10, 25)));
stock.put("yam", stock.get("fig") + 1);
stock.remove(STRING(list("nut", "fig", "yam")));
int sum = 0;
for (int n : stock.values()) {
    sum += n;
}
System.out.println(sum);
