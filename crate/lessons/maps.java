Map<Character, Integer> counts = new TreeMap<>();
for (char c : "noon".toCharArray()) {
    int old = counts.getOrDefault(c, 0);
    counts.put(c, old + 1);
}
System.out.println(counts);
