package java.util;

public class Collections {
    private Collections() {}

    public static <T extends Comparable<? super T>> void sort(List<T> list) {
        list.sort(null);
    }

    public static <T> void sort(List<T> list, Comparator<? super T> order) {
        list.sort(order);
    }

    public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
        return Lists.search(list, 0, list.size(), key, null);
    }

    public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
        return Lists.search(list, 0, list.size(), key, order);
    }

    /** Works on an array where indexing the list would be slow. */
    private static List<Object> indexable(List<?> list) {
        return list instanceof RandomAccess ? (List<Object>) list : new ArrayView<Object>(list.toArray());
    }

    private static void writeBack(List<Object> items, List<?> list) {
        if (items != list) {
            Lists.overwrite(list, items.toArray());
        }
    }

    public static void reverse(List<?> list) {
        if (list.size() < 2) {
            return;
        }
        List<Object> items = indexable(list);
        for (int left = 0, right = items.size() - 1; left < right; left++, right--) {
            swap(items, left, right);
        }
        writeBack(items, list);
    }

    public static void shuffle(List<?> list) {
        shuffle(list, ThreadLocalRandom.current());
    }

    public static void shuffle(List<?> list, Random random) {
        if (list.size() < 2) {
            return;
        }
        List<Object> items = indexable(list);
        for (int last = items.size() - 1; last > 0; last--) {
            swap(items, last, random.nextInt(last + 1));
        }
        writeBack(items, list);
    }

    public static void swap(List<?> list, int first, int second) {
        List<Object> items = (List<Object>) list;
        items.set(first, items.set(second, items.get(first)));
    }

    public static <T> void fill(List<? super T> list, T item) {
        for (ListIterator<T> walk = ((List<T>) list).listIterator(); walk.hasNext(); ) {
            walk.next();
            walk.set(item);
        }
    }

    public static <T> void copy(List<? super T> target, List<? extends T> source) {
        if (source.size() > target.size()) {
            throw new IndexOutOfBoundsException("Source does not fit in dest");
        }
        Lists.overwrite(target, source.toArray());
    }

    public static void rotate(List<?> list, int distance) {
        int size = list.size();
        int shift = size == 0 ? 0 : Math.floorMod(distance, size);
        if (shift == 0) {
            return;
        }
        Object[] items = list.toArray();
        Object[] rotated = new Object[size];
        System.arraycopy(items, 0, rotated, shift, size - shift);
        System.arraycopy(items, size - shift, rotated, 0, shift);
        Lists.overwrite(list, rotated);
    }

    public static <T> boolean replaceAll(List<T> list, T old, T replacement) {
        boolean changed = false;
        for (ListIterator<T> walk = list.listIterator(); walk.hasNext(); ) {
            if (old == null ? walk.next() == null : old.equals(walk.next())) {
                walk.set(replacement);
                changed = true;
            }
        }
        return changed;
    }

    private static Object extreme(Collection<?> items, Comparator<?> orderOrNull, boolean largest) {
        Comparator<Object> order = NaturalOrder.or(orderOrNull);
        Iterator<?> walk = items.iterator();
        Object best = walk.next();
        while (walk.hasNext()) {
            Object item = walk.next();
            int result = order.compare(item, best);
            if (largest ? result > 0 : result < 0) {
                best = item;
            }
        }
        return best;
    }

    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> items) {
        return (T) extreme(items, null, false);
    }

    public static <T> T min(Collection<? extends T> items, Comparator<? super T> order) {
        return (T) extreme(items, order, false);
    }

    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> items) {
        return (T) extreme(items, null, true);
    }

    public static <T> T max(Collection<? extends T> items, Comparator<? super T> order) {
        return (T) extreme(items, order, true);
    }

    public static int frequency(Collection<?> items, Object wanted) {
        int count = 0;
        for (Object item : items) {
            if (wanted == null ? item == null : wanted.equals(item)) {
                count++;
            }
        }
        return count;
    }

    /** Asks a set if there is one, and otherwise the larger collection. */
    public static boolean disjoint(Collection<?> left, Collection<?> right) {
        boolean asksLeft = left instanceof Set;
        if (!asksLeft && !(right instanceof Set)) {
            if (left.size() == 0 || right.size() == 0) {
                return true;
            }
            asksLeft = left.size() > right.size();
        }
        Collection<?> asked = asksLeft ? left : right;
        Collection<?> walked = asksLeft ? right : left;
        for (Object item : walked) {
            if (asked.contains(item)) {
                return false;
            }
        }
        return true;
    }

    public static <T> boolean addAll(Collection<? super T> target, T... items) {
        boolean changed = false;
        for (T item : items) {
            changed |= target.add(item);
        }
        return changed;
    }

    public static <T> Comparator<T> reverseOrder() {
        return (Comparator<T>) NaturalOrder.DESCENDING;
    }

    public static <T> Comparator<T> reverseOrder(Comparator<T> order) {
        return ReversedOrder.of(order);
    }

    public static <T> List<T> nCopies(int count, T item) {
        if (count < 0) {
            throw new IllegalArgumentException("List length = " + count);
        }
        return new RepeatedList<T>(count, item);
    }

    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> items) {
        return new UnmodifiableCollection<T>(items);
    }

    public static <T> List<T> unmodifiableList(List<? extends T> items) {
        if (items instanceof UnmodifiableList) {
            return (List<T>) items;
        }
        return items instanceof RandomAccess ? new UnmodifiableIndexedList<T>(items) : new UnmodifiableList<T>(items);
    }

    public static <T> Set<T> unmodifiableSet(Set<? extends T> items) {
        return items instanceof UnmodifiableSet ? (Set<T>) items : new UnmodifiableSet<T>(items);
    }

    public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> items) {
        return items instanceof UnmodifiableSortedSet ? items : new UnmodifiableSortedSet<T>(items);
    }

    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> map) {
        return map instanceof UnmodifiableMap ? (Map<K, V>) map : new UnmodifiableMap<K, V>(map);
    }

    public static <T> Iterator<T> emptyIterator() {
        return Collections.<T>emptyList().iterator();
    }

    public static final <T> List<T> emptyList() {
        return (List<T>) EmptyList.ONLY;
    }

    public static final <T> Set<T> emptySet() {
        return (Set<T>) TinySet.EMPTY;
    }

    public static final <K, V> Map<K, V> emptyMap() {
        return (Map<K, V>) TinyMap.EMPTY;
    }

    public static <T> List<T> singletonList(T item) {
        return new SingletonList<T>(item);
    }

    public static <T> Set<T> singleton(T item) {
        return new TinySet<T>(new Object[] {item});
    }

    public static <K, V> Map<K, V> singletonMap(K key, V value) {
        Object entry = new AbstractMap.SimpleImmutableEntry<K, V>(key, value);
        return new TinyMap<K, V>(new Object[] {key}, new Object[] {value}, new Object[] {entry});
    }
}
