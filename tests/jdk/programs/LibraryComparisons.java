import java.util.*;

/** Which comparisons sorting, searching, trees and heaps make, and in what order. */
public class LibraryComparisons {
    static long trace;

    public static void main(String[] args) {
        Random random = new Random(16);
        Comparator<Integer> logged = (left, right) -> {
            trace = trace * 1_000_003 + left * 1009 + right;
            return left / 2 - right / 2;
        };
        for (int size : new int[] {2, 7, 31, 32, 100, 400}) {
            List<Integer> list = new ArrayList<>();
            for (int index = 0; index < size; index++) {
                list.add(index % 90 < 60 ? index % 90 + index / 9 : random.nextInt(200));
            }
            TreeSet<Integer> tree = new TreeSet<>(logged);
            tree.addAll(list);
            tree.removeAll(list.subList(0, size / 3));
            PriorityQueue<Integer> heap = new PriorityQueue<>(logged);
            heap.addAll(list);
            System.out.println(tree.ceiling(50) + " " + heap.poll() + " "
                    + Collections.min(list, logged) + " " + trace);
            list.sort(logged);
            System.out.println(list.hashCode() + " " + Collections.binarySearch(list, 40, logged) + " " + trace);
            Collections.shuffle(list, random);
            Collections.sort(list, logged.reversed());
            System.out.println(list.hashCode() + " " + trace);
        }
        String[] words = {"pear", null, "Fig", "apple", "kiwi", "fig"};
        Comparator<String> byLength = Comparator.comparingInt(String::length);
        Arrays.sort(words, Comparator.nullsLast(byLength.thenComparing(Comparator.reverseOrder())));
        System.out.println(Arrays.toString(words));
        Arrays.sort(words, 0, 5, String.CASE_INSENSITIVE_ORDER);
        System.out.println(Arrays.toString(words));
    }
}
