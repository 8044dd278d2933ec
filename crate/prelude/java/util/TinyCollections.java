package java.util;

// The empty, single and repeated collections of Collections. They reject a change only if it would have an effect,
// except where a method here says otherwise.

final class EmptyList<E> extends AbstractList<E> implements RandomAccess, Serializable {
    static final List<?> ONLY = new EmptyList<Object>();

    private final Object[] cells = {};

    public int size() {
        return 0;
    }

    public E get(int index) {
        throw new IndexOutOfBoundsException("Index: " + index);
    }

    public Iterator<E> iterator() {
        return listIterator();
    }

    public ListIterator<E> listIterator() {
        return new IndexWalk<E>(this, 0) {
            public E next() {
                throw new NoSuchElementException();
            }

            public E previous() {
                throw new NoSuchElementException();
            }
        };
    }
}

final class SingletonList<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private final Object[] cells;

    SingletonList(E item) {
        cells = new Object[] {item};
    }

    public int size() {
        return 1;
    }

    public E get(int index) {
        if (index != 0) {
            throw Lists.badIndex(index, 1);
        }
        return (E) cells[0];
    }

    public boolean contains(Object item) {
        return Lists.indexOf(item, cells, 0, 1) == 0;
    }

    public Iterator<E> iterator() {
        return new ReadOnlyWalk<E>(new ArrayWalk<E>(cells));
    }

    public void sort(Comparator<? super E> order) {}

    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }
}

final class RepeatedList<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private static final String NAME_IN_JDK = "java.util.Collections$CopiesList";

    private final int count;
    private final E repeated;

    RepeatedList(int count, E repeated) {
        this.count = count;
        this.repeated = repeated;
    }

    public int size() {
        return count;
    }

    public E get(int index) {
        if (index < 0 || index >= count) {
            throw Lists.badIndex(index, count);
        }
        return repeated;
    }

    public boolean contains(Object item) {
        return count > 0 && (item == null ? repeated == null : item.equals(repeated));
    }

    public int indexOf(Object item) {
        return contains(item) ? 0 : -1;
    }

    public int lastIndexOf(Object item) {
        return contains(item) ? count - 1 : -1;
    }

    public int hashCode() {
        int itemHash = count == 0 ? 0 : Objects.hashCode(repeated);
        int hash = 1;
        for (int index = 0; index < count; index++) {
            hash = 31 * hash + itemHash;
        }
        return hash;
    }

    public List<E> subList(int from, int to) {
        Lists.checkRange(from, to, count);
        return new RepeatedList<E>(to - from, repeated);
    }
}

final class TinySet<E> extends AbstractSet<E> implements Serializable {
    static final Set<?> EMPTY = new TinySet<Object>(new Object[0]);

    private final Object[] cells;

    TinySet(Object[] cells) {
        this.cells = cells;
    }

    public int size() {
        return cells.length;
    }

    public Iterator<E> iterator() {
        return cells.length == 0 ? Collections.<E>emptyIterator() : new ReadOnlyWalk<E>(new ArrayWalk<E>(cells));
    }

    public boolean removeIf(Predicate<? super E> filter) {
        if (cells.length > 0) {
            throw new UnsupportedOperationException();
        }
        return super.removeIf(filter);
    }
}

final class TinyMap<K, V> extends ReadOnlyMap<K, V> {
    static final Map<?, ?> EMPTY = new TinyMap<Object, Object>(new Object[0], new Object[0], new Object[0]);

    TinyMap(Object[] keys, Object[] values, Object[] entries) {
        keyView = new TinySet<K>(keys);
        valueView = new TinySet<V>(values);
        entryView = new TinySet<Map.Entry<K, V>>(entries);
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return entryView;
    }

    public V getOrDefault(Object key, V fallback) {
        return containsKey(key) ? valueView.iterator().next() : fallback;
    }

    public V remove(Object key) {
        if (containsKey(key)) {
            throw new UnsupportedOperationException();
        }
        return null;
    }

    public void clear() {
        entryView.clear();
    }

    public void putAll(Map<? extends K, ? extends V> source) {
        if (!source.isEmpty()) {
            throw new UnsupportedOperationException();
        }
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        if (!isEmpty()) {
            throw new UnsupportedOperationException();
        }
    }
}
