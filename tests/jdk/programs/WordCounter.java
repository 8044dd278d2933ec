import java.util.*;
import java.util.Map.Entry;

public class WordCounter {
    private static final Set<String> IGNORED = new HashSet<>(Arrays.asList("the", "a", "of", "and"));

    private final HashMap<String, Integer> counts = new HashMap<>();
    private final TreeMap<String, Set<Integer>> lines = new TreeMap<>();

    void read(Scanner input) {
        for (int number = 1; input.hasNextLine(); number++) {
            Scanner words = new Scanner(input.nextLine());
            while (words.hasNext()) {
                String word = words.next().toLowerCase().replaceAll("[^a-z]", "");
                if (word.isEmpty() || IGNORED.contains(word)) continue;
                if (counts.containsKey(word)) {
                    counts.put(word, counts.get(word) + 1);
                } else {
                    counts.put(word, 1);
                }
                lines.computeIfAbsent(word, key -> new TreeSet<>()).add(number);
            }
        }
    }

    List<Entry<String, Integer>> commonest(int n) {
        List<Map.Entry<String, Integer>> entries = new ArrayList<>(counts.entrySet());
        Collections.sort(entries, new Comparator<Map.Entry<String, Integer>>() {
            @Override
            public int compare(Entry<String, Integer> a, Entry<String, Integer> b) {
                return b.getValue() - a.getValue();
            }
        });
        return entries.subList(0, n);
    }

    Map<Integer, List<String>> byLength() {
        Map<Integer, List<String>> groups = new LinkedHashMap<>();
        for (String word : lines.keySet()) {
            groups.putIfAbsent(word.length(), new ArrayList<>());
            groups.get(word.length()).add(word);
        }
        return groups;
    }

    public static void main(String[] args) {
        WordCounter counter = new WordCounter();
        try (Scanner input = new Scanner(System.in)) {
            counter.read(input);
        }
        System.out.println(IGNORED + " " + counter.counts);
        for (Entry<String, Integer> entry : counter.commonest(5)) {
            System.out.printf("%-8s%3d %s%n", entry.getKey(), entry.getValue(), counter.lines.get(entry.getKey()));
        }
        counter.byLength().forEach((length, words) -> System.out.println(length + ": " + String.join(" ", words)));
        System.out.println(counter.lines.firstKey() + " " + counter.lines.headMap("h") + counter.lines.floorKey("s"));
        counter.counts.values().removeIf(count -> count == 1);
        System.out.println(counter.counts.keySet() + " " + counter.counts.getOrDefault("mill", -1));
    }
}
