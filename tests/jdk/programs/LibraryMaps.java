import java.util.*;
import java.util.function.*;

/** Hash, linked and tree maps and sets: order, views and complaints. */
public class LibraryMaps {
    public static void main(String[] args) {
        String[] words = "the quick brown fox jumps over the lazy dog and then Aa BB runs far away home".split(" ");
        List<Map<String, Integer>> kinds = List.of(new HashMap<>(), new LinkedHashMap<>(), new TreeMap<>());
        for (Map<String, Integer> map : kinds) {
            for (String word : words) {
                map.merge(word, 1, Integer::sum);
            }
            System.out.println(map + " " + map.hashCode());
            map.clear();
            for (String word : words) {
                map.put(word, map.getOrDefault(word, 0) + word.length());
            }
            map.values().removeIf(value -> value == 4);
            map.computeIfPresent("fox", (key, value) -> null);
            map.computeIfAbsent("cat", String::length);
            map.replaceAll((key, value) -> value * 2);
            System.out.println(map.entrySet() + " " + new HashMap<>(map).keySet() + " " + map.equals(kinds.get(0)));
            attempt(() -> {
                for (String key : map.keySet()) {
                    map.remove(key);
                }
                return map;
            });
            attempt(() -> map.computeIfAbsent("x", key -> map.put("y", 1)));
            attempt(() -> map.put(null, 0));
        }
        Set<Integer> numbers = new HashSet<>();
        for (int number = -40; number < 400; number += 32) {
            numbers.add(number);
            System.out.println(numbers);
        }
        TreeSet<Integer> sorted = new TreeSet<>(numbers);
        System.out.println(sorted.floor(0) + " " + sorted.higher(24) + " " + sorted.lower(-40)
                + " " + sorted.pollLast());
        System.out.println(sorted.headSet(56) + " " + sorted.subSet(0, true, 120, true).descendingSet());
        attempt(() -> sorted.tailSet(100).add(5));
        attempt(() -> sorted.subSet(9, 1));
        attempt(() -> new TreeMap<String, String>().firstKey());
        Map<String, Integer> recent = new LinkedHashMap<>(16, 0.75f, true) {
            protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
                return size() > 7;
            }
        };
        for (String word : words) {
            recent.put(word, recent.size());
            recent.get("the");
        }
        List<Map.Entry<String, Integer>> entries = new ArrayList<>(recent.entrySet());
        entries.sort(Map.Entry.comparingByKey());
        System.out.println(recent + " " + entries);
        System.out.println(Map.of("a", 1, "b", 2).get("b") + " " + Set.of(1, 2, 3).contains(3) + " " + Map.entry(1, 2));
        attempt(() -> Map.of("a", 1, "a", 2));
        attempt(() -> Set.of(1, 2, 1));
        attempt(() -> Map.of("a", 1).put("b", 2));
    }

    static void attempt(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }
}
