package java.util;

/** The read-only views that Collections gives. */
class UnmodifiableCollection<E> extends ReadOnlyCollection<E> {
    final Collection<E> shown;

    UnmodifiableCollection(Collection<? extends E> items) {
        shown = (Collection<E>) Objects.requireNonNull(items);
    }

    public Iterator<E> iterator() {
        return new ReadOnlyWalk<E>(shown.iterator());
    }

    public int size() {
        return shown.size();
    }

    public boolean isEmpty() {
        return shown.isEmpty();
    }

    public boolean contains(Object item) {
        return shown.contains(item);
    }

    public boolean containsAll(Collection<?> items) {
        return shown.containsAll(items);
    }

    public Object[] toArray() {
        return shown.toArray();
    }

    public <T> T[] toArray(T[] target) {
        return shown.toArray(target);
    }

    public void forEach(Consumer<? super E> action) {
        shown.forEach(action);
    }

    public String toString() {
        return shown.toString();
    }
}

class UnmodifiableSet<E> extends UnmodifiableCollection<E> implements Set<E> {
    UnmodifiableSet(Set<? extends E> items) {
        super(items);
    }

    public boolean equals(Object other) {
        return other == this || shown.equals(other);
    }

    public int hashCode() {
        return shown.hashCode();
    }
}

final class UnmodifiableSortedSet<E> extends UnmodifiableSet<E> implements SortedSet<E> {
    UnmodifiableSortedSet(SortedSet<E> items) {
        super(items);
    }

    public Comparator<? super E> comparator() {
        return ((SortedSet<E>) shown).comparator();
    }

    public E first() {
        return ((SortedSet<E>) shown).first();
    }

    public E last() {
        return ((SortedSet<E>) shown).last();
    }

    public SortedSet<E> subSet(E from, E to) {
        return new UnmodifiableSortedSet<E>(((SortedSet<E>) shown).subSet(from, to));
    }

    public SortedSet<E> headSet(E to) {
        return new UnmodifiableSortedSet<E>(((SortedSet<E>) shown).headSet(to));
    }

    public SortedSet<E> tailSet(E from) {
        return new UnmodifiableSortedSet<E>(((SortedSet<E>) shown).tailSet(from));
    }
}

class UnmodifiableList<E> extends UnmodifiableCollection<E> implements List<E> {
    UnmodifiableList(List<? extends E> items) {
        super(items);
    }

    public boolean equals(Object other) {
        return other == this || shown.equals(other);
    }

    public int hashCode() {
        return shown.hashCode();
    }

    public E get(int index) {
        return ((List<E>) shown).get(index);
    }

    public int indexOf(Object item) {
        return ((List<E>) shown).indexOf(item);
    }

    public int lastIndexOf(Object item) {
        return ((List<E>) shown).lastIndexOf(item);
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        return new ReadOnlyListWalk<E>(((List<E>) shown).listIterator(index));
    }

    public List<E> subList(int from, int to) {
        return Collections.unmodifiableList(((List<E>) shown).subList(from, to));
    }

    public E set(int index, E item) {
        throw new UnsupportedOperationException();
    }

    public void add(int index, E item) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(int index, Collection<? extends E> items) {
        throw new UnsupportedOperationException();
    }

    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    public void sort(Comparator<? super E> order) {
        throw new UnsupportedOperationException();
    }
}

final class UnmodifiableIndexedList<E> extends UnmodifiableList<E> implements RandomAccess {
    private static final String NAME_IN_JDK = "java.util.Collections$UnmodifiableRandomAccessList";

    UnmodifiableIndexedList(List<? extends E> items) {
        super(items);
    }
}

final class UnmodifiableMap<K, V> extends ReadOnlyMap<K, V> {
    private final Map<K, V> shown;

    UnmodifiableMap(Map<? extends K, ? extends V> map) {
        shown = (Map<K, V>) Objects.requireNonNull(map);
    }

    public int size() {
        return shown.size();
    }

    public boolean isEmpty() {
        return shown.isEmpty();
    }

    public boolean containsKey(Object key) {
        return shown.containsKey(key);
    }

    public boolean containsValue(Object value) {
        return shown.containsValue(value);
    }

    public V get(Object key) {
        return shown.get(key);
    }

    public V getOrDefault(Object key, V fallback) {
        return shown.getOrDefault(key, fallback);
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        shown.forEach(action);
    }

    public String toString() {
        return shown.toString();
    }

    public boolean equals(Object other) {
        return other == this || shown.equals(other);
    }

    public int hashCode() {
        return shown.hashCode();
    }

    public Set<K> keySet() {
        if (keyView == null) {
            keyView = new UnmodifiableSet<K>(shown.keySet());
        }
        return keyView;
    }

    public Collection<V> values() {
        if (valueView == null) {
            valueView = new UnmodifiableCollection<V>(shown.values());
        }
        return valueView;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        if (entryView == null) {
            entryView = new UnmodifiableSet<Map.Entry<K, V>>(new GuardedEntries<K, V>(shown.entrySet()));
        }
        return entryView;
    }
}

/** Hands out entries whose setValue() is rejected. */
final class GuardedEntries<K, V> extends AbstractSet<Map.Entry<K, V>> {
    private final Set<Map.Entry<K, V>> entries;

    GuardedEntries(Set<Map.Entry<K, V>> entries) {
        this.entries = entries;
    }

    public int size() {
        return entries.size();
    }

    public boolean contains(Object item) {
        return entries.contains(item);
    }

    public Iterator<Map.Entry<K, V>> iterator() {
        Iterator<Map.Entry<K, V>> walk = entries.iterator();
        return new Iterator<Map.Entry<K, V>>() {
            public boolean hasNext() {
                return walk.hasNext();
            }

            public Map.Entry<K, V> next() {
                return new GuardedEntry<K, V>(walk.next());
            }
        };
    }
}

final class GuardedEntry<K, V> implements Map.Entry<K, V> {
    private final Map.Entry<K, V> entry;

    GuardedEntry(Map.Entry<K, V> entry) {
        this.entry = entry;
    }

    public K getKey() {
        return entry.getKey();
    }

    public V getValue() {
        return entry.getValue();
    }

    public boolean equals(Object other) {
        return entry.equals(other);
    }

    public int hashCode() {
        return entry.hashCode();
    }

    public String toString() {
        return entry.toString();
    }

    public V setValue(V value) {
        throw new UnsupportedOperationException();
    }
}
