package java.util;

/** Rejects every change, even one that would change nothing. */
abstract class ReadOnlyCollection<E> extends AbstractCollection<E> implements Serializable {
    public boolean add(E item) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(Collection<? extends E> items) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object item) {
        throw new UnsupportedOperationException();
    }

    public boolean removeAll(Collection<?> items) {
        throw new UnsupportedOperationException();
    }

    public boolean retainAll(Collection<?> items) {
        throw new UnsupportedOperationException();
    }

    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    public void clear() {
        throw new UnsupportedOperationException();
    }
}

abstract class ReadOnlyMap<K, V> extends AbstractMap<K, V> implements Serializable {
    public V put(K key, V value) {
        throw new UnsupportedOperationException();
    }

    public V putIfAbsent(K key, V value) {
        throw new UnsupportedOperationException();
    }

    public void putAll(Map<? extends K, ? extends V> source) {
        throw new UnsupportedOperationException();
    }

    public V remove(Object key) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object key, Object value) {
        throw new UnsupportedOperationException();
    }

    public V replace(K key, V value) {
        throw new UnsupportedOperationException();
    }

    public boolean replace(K key, V expected, V value) {
        throw new UnsupportedOperationException();
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    public void clear() {
        throw new UnsupportedOperationException();
    }
}

class ReadOnlyWalk<E> implements Iterator<E> {
    final Iterator<? extends E> walk;

    ReadOnlyWalk(Iterator<? extends E> walk) {
        this.walk = walk;
    }

    public boolean hasNext() {
        return walk.hasNext();
    }

    public E next() {
        return walk.next();
    }

    public void forEachRemaining(Consumer<? super E> action) {
        walk.forEachRemaining(action);
    }

    public void remove() {
        throw new UnsupportedOperationException();
    }
}

final class ReadOnlyListWalk<E> extends ReadOnlyWalk<E> implements ListIterator<E> {
    ReadOnlyListWalk(ListIterator<? extends E> walk) {
        super(walk);
    }

    public boolean hasPrevious() {
        return ((ListIterator<E>) walk).hasPrevious();
    }

    public E previous() {
        return ((ListIterator<E>) walk).previous();
    }

    public int nextIndex() {
        return ((ListIterator<E>) walk).nextIndex();
    }

    public int previousIndex() {
        return ((ListIterator<E>) walk).previousIndex();
    }

    public void set(E item) {
        throw new UnsupportedOperationException();
    }

    public void add(E item) {
        throw new UnsupportedOperationException();
    }
}
