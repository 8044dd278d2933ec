package java.util;

public class HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable {
    private HashMap<E, Object> shown;

    public HashSet() {
        shown = new HashMap<E, Object>();
    }

    public HashSet(int capacity) {
        shown = new HashMap<E, Object>(capacity);
    }

    public HashSet(int capacity, float loadFactor) {
        shown = new HashMap<E, Object>(capacity, loadFactor);
    }

    public HashSet(Collection<? extends E> items) {
        this(Math.max((int) (items.size() / 0.75f) + 1, 16));
        addAll(items);
    }

    HashSet(int capacity, float loadFactor, boolean keepsOrder) {
        shown = new LinkedHashMap<E, Object>(capacity, loadFactor);
    }

    public Iterator<E> iterator() {
        return new HalfWalk<E>(shown.walkEntries(), true);
    }

    public int size() {
        return shown.size;
    }

    public boolean isEmpty() {
        return shown.size == 0;
    }

    public boolean contains(Object item) {
        return shown.findNode(item) != null;
    }

    public boolean add(E item) {
        return shown.storeEntry(item, "", false) == null;
    }

    public boolean remove(Object item) {
        return shown.removeKey(item) != null;
    }

    public void clear() {
        shown.clear();
    }

    public Object clone() {
        try {
            HashSet<E> copy = (HashSet<E>) super.clone();
            copy.shown = (HashMap<E, Object>) shown.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            return null;
        }
    }
}

public class LinkedHashSet<E> extends HashSet<E> implements Set<E>, Cloneable, Serializable {
    public LinkedHashSet() {
        super(16, 0.75f, true);
    }

    public LinkedHashSet(int capacity) {
        super(capacity, 0.75f, true);
    }

    public LinkedHashSet(int capacity, float loadFactor) {
        super(capacity, loadFactor, true);
    }

    public LinkedHashSet(Collection<? extends E> items) {
        super(Math.max(2 * items.size(), 11), 0.75f, true);
        addAll(items);
    }
}
