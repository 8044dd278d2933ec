package java.util;

/** The keys of a TreeMap or of a range of one. */
final class SortedKeys<E> extends AbstractSet<E> implements NavigableSet<E> {
    private final NavigableMap<E, Object> shown;

    SortedKeys(NavigableMap<E, ?> map) {
        shown = (NavigableMap<E, Object>) map;
    }

    private Iterator<?> walkBackwards() {
        if (shown instanceof TreeRange) {
            return ((TreeRange<E, Object>) shown).walkBackwards();
        }
        return shown.descendingMap().entrySet().iterator();
    }

    public boolean remove(Object item) {
        int before = size();
        shown.remove(item);
        return size() != before;
    }

    public Iterator<E> iterator() {
        return new HalfWalk<E>(((AbstractMap<E, ?>) shown).walkEntries(), true);
    }

    public Iterator<E> descendingIterator() {
        return new HalfWalk<E>(walkBackwards(), true);
    }

    public int size() {
        return shown.size();
    }

    public boolean isEmpty() {
        return shown.isEmpty();
    }

    public boolean contains(Object item) {
        return shown.containsKey(item);
    }

    public void clear() {
        shown.clear();
    }

    public Comparator<? super E> comparator() {
        return shown.comparator();
    }

    public E first() {
        return shown.firstKey();
    }

    public E last() {
        return shown.lastKey();
    }

    public E pollFirst() {
        return TreeMap.keyOf(shown.pollFirstEntry());
    }

    public E pollLast() {
        return TreeMap.keyOf(shown.pollLastEntry());
    }

    public E lower(E item) {
        return shown.lowerKey(item);
    }

    public E floor(E item) {
        return shown.floorKey(item);
    }

    public E ceiling(E item) {
        return shown.ceilingKey(item);
    }

    public E higher(E item) {
        return shown.higherKey(item);
    }

    public NavigableSet<E> descendingSet() {
        return new SortedKeys<E>(shown.descendingMap());
    }

    public NavigableSet<E> subSet(E from, boolean includesFrom, E to, boolean includesTo) {
        return new SortedKeys<E>(shown.subMap(from, includesFrom, to, includesTo));
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return new SortedKeys<E>(shown.headMap(to, inclusive));
    }

    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return new SortedKeys<E>(shown.tailMap(from, inclusive));
    }

    public SortedSet<E> subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    public SortedSet<E> headSet(E to) {
        return headSet(to, false);
    }

    public SortedSet<E> tailSet(E from) {
        return tailSet(from, true);
    }
}
