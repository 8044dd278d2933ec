package java.util;

public class TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, Serializable {
    private NavigableMap<E, Object> shown;

    public TreeSet() {
        shown = new TreeMap<E, Object>();
    }

    public TreeSet(Comparator<? super E> order) {
        shown = new TreeMap<E, Object>(order);
    }

    public TreeSet(Collection<? extends E> items) {
        this();
        addAll(items);
    }

    public TreeSet(SortedSet<E> items) {
        this(items.comparator());
        addAll(items);
    }

    private TreeSet(NavigableMap<E, Object> range) {
        shown = range;
    }

    public boolean add(E item) {
        return shown.put(item, "") == null;
    }

    public boolean remove(Object item) {
        return shown.remove(item) != null;
    }

    public boolean addAll(Collection<? extends E> items) {
        boolean isSorted = shown.size() == 0 && items.size() > 0 && items instanceof SortedSet;
        if (isSorted && shown instanceof TreeMap && Objects.equals(((SortedSet<?>) items).comparator(), comparator())) {
            ((TreeMap<E, Object>) shown).fillInOrder(items.size(), items.iterator(), false);
            return true;
        }
        return super.addAll(items);
    }

    public Object clone() {
        try {
            TreeSet<E> copy = (TreeSet<E>) super.clone();
            copy.shown = new TreeMap<E, Object>(shown);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            return null;
        }
    }

    public Iterator<E> iterator() {
        return new HalfWalk<E>(((AbstractMap<E, ?>) shown).walkEntries(), true);
    }

    public Iterator<E> descendingIterator() {
        return shown.descendingKeySet().iterator();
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
        return new TreeSet<E>(shown.descendingMap());
    }

    public NavigableSet<E> subSet(E from, boolean includesFrom, E to, boolean includesTo) {
        return new TreeSet<E>(shown.subMap(from, includesFrom, to, includesTo));
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return new TreeSet<E>(shown.headMap(to, inclusive));
    }

    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return new TreeSet<E>(shown.tailMap(from, inclusive));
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
