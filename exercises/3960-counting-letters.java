/*
version = 1
title = "Counting letters"
topic = "Maps"
kind = "next"
prompt = "The map remembers how often each letter has been seen."
hints = ["`getOrDefault` gives 0 for a letter that is not in the map yet.", "`put` replaces the old value of its key."]
lines = [6]
*/
String word = STRING(list(5), range('a', 'c'));
Map<Character, Integer> seen = new TreeMap<>();
int n = 0;
for (int i = 0; i < word.length(); i++) {
    char c = word.charAt(i);
    n = seen.getOrDefault(c, 0) + 1;
    seen.put(c, n);
}
ASSERT(seen.size() > 1);
System.out.println(seen);
