import java.util.*;
import java.util.function.*;

/** Lists, their views and iterators, and their complaints. */
public class LibraryLists {
    public static void main(String[] args) {
        List<List<Integer>> kinds = List.of(new ArrayList<>(), new LinkedList<>(), new Vector<>());
        for (List<Integer> list : kinds) {
            Collections.addAll(list, 5, 3, 8, 1, 9, 3);
            list.add(2, 7);
            list.remove(1);
            list.remove(Integer.valueOf(8));
            System.out.println(list + " " + list.hashCode() + " " + list.indexOf(3) + " " + list.equals(kinds.get(0)));
            attempt(() -> list.get(9));
            attempt(() -> list.set(-1, 0));
            attempt(() -> list.listIterator(9));
            attempt(() -> list.subList(3, 2));
            for (int victim : new int[] {5, 9, 3}) {
                attempt(() -> {
                    for (Integer item : list) {
                        if (item == victim) {
                            list.remove(item);
                        }
                    }
                    return list;
                });
            }
            ListIterator<Integer> walk = list.listIterator();
            while (walk.hasNext()) {
                walk.set(walk.next() * 2);
                walk.add(walk.nextIndex());
            }
            List<Integer> part = list.subList(1, 4);
            part.sort(Comparator.reverseOrder());
            part.remove(0);
            System.out.println(part + " of " + list);
            list.replaceAll(item -> item + 1);
            list.removeIf(item -> item % 2 == 0);
            attempt(() -> part.size());
            System.out.println(Arrays.toString(list.toArray(new Integer[4])));
        }
        String[] words = {"b", "a", "c"};
        List<String> view = Arrays.asList(words);
        Collections.sort(view);
        Collections.rotate(view, 1);
        System.out.println(Arrays.toString(words) + Collections.max(view) + Collections.frequency(view, "a"));
        attempt(() -> view.add("d"));
        attempt(() -> view.get(3));
        attempt(() -> List.of(1, 2).get(2));
        attempt(() -> List.of(1, 2, 3).get(3));
        attempt(() -> List.of(1).contains(null));
        attempt(() -> List.copyOf(view).remove(0));
        attempt(() -> Collections.unmodifiableList(view).set(0, "z"));
        attempt(() -> Collections.emptyList().get(0));
        attempt(() -> Collections.singletonList(1).get(1));
        attempt(() -> Collections.nCopies(3, "ab"));
        attempt(() -> new ArrayList<String>(-1));
        attempt(() -> new ArrayList<String>().iterator().next());
        for (Object list : new Object[] {List.of(), List.of(1, 2), List.of(1, 2, 3), List.of(1, 2).subList(0, 1)}) {
            attempt(() -> ((Object[]) new String[1])[0] = list);
        }
    }

    static void attempt(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }
}
