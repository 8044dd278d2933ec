package java.util;

/** What several kinds of map have in common. */
final class Maps {
    static boolean isEntryOf(Object key, Object value, Object other) {
        if (!(other instanceof Map.Entry)) {
            return false;
        }
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) other;
        return Objects.equals(key, entry.getKey()) && Objects.equals(value, entry.getValue());
    }

    static <K, V> V putOrRemove(Map<K, V> map, K key, V value) {
        if (value == null) {
            map.remove(key);
        } else {
            map.put(key, value);
        }
        return value;
    }
}

class MapNode<K, V> implements Map.Entry<K, V> {
    K key;
    V value;

    public K getKey() {
        return key;
    }

    public V getValue() {
        return value;
    }

    public V setValue(V value) {
        V old = this.value;
        this.value = value;
        return old;
    }

    public boolean equals(Object other) {
        return Maps.isEntryOf(key, value, other);
    }

    public int hashCode() {
        return Objects.hashCode(key) ^ Objects.hashCode(value);
    }

    public String toString() {
        return key + "=" + value;
    }
}

/** Gives the keys or the values of the entries that another iterator gives. */
final class HalfWalk<T> implements Iterator<T> {
    private final Iterator<Map.Entry<?, ?>> entries;
    private final boolean givesKeys;

    HalfWalk(Iterator<?> entries, boolean givesKeys) {
        this.entries = (Iterator<Map.Entry<?, ?>>) entries;
        this.givesKeys = givesKeys;
    }

    public boolean hasNext() {
        return entries.hasNext();
    }

    public T next() {
        Map.Entry<?, ?> entry = entries.next();
        return givesKeys ? (T) entry.getKey() : (T) entry.getValue();
    }

    public void remove() {
        entries.remove();
    }
}

class KeyView<K, V> extends AbstractSet<K> {
    final AbstractMap<K, V> shown;

    KeyView(AbstractMap<K, V> map) {
        shown = map;
    }

    public int size() {
        return shown.size();
    }

    public Iterator<K> iterator() {
        return new HalfWalk<K>(shown.walkEntries(), true);
    }

    public boolean contains(Object key) {
        return shown.containsKey(key);
    }

    public void clear() {
        shown.clear();
    }
}

class ValueView<K, V> extends AbstractCollection<V> {
    private final AbstractMap<K, V> map;

    ValueView(AbstractMap<K, V> map) {
        this.map = map;
    }

    public int size() {
        return map.size();
    }

    public Iterator<V> iterator() {
        return new HalfWalk<V>(map.walkEntries(), false);
    }

    public boolean contains(Object value) {
        return map.containsValue(value);
    }

    public void clear() {
        map.clear();
    }
}
