package java.util;

public class Hashtable<K, V> implements Map<K, V>, Serializable {
    private final ChainedTable<K, V> table;

    public Hashtable() {
        this(11, 0.75f);
    }

    public Hashtable(int capacity) {
        this(capacity, 0.75f);
    }

    public Hashtable(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal Load: " + loadFactor);
        }
        table = new ChainedTable<K, V>(Math.max(capacity, 1), loadFactor);
    }

    public Hashtable(Map<? extends K, ? extends V> source) {
        this(Math.max(2 * source.size(), 11), 0.75f);
        putAll(source);
    }

    public int size() {
        return table.size();
    }

    public boolean isEmpty() {
        return table.isEmpty();
    }

    public boolean contains(Object value) {
        return table.containsValue(value);
    }

    public boolean containsValue(Object value) {
        return contains(value);
    }

    public boolean containsKey(Object key) {
        return table.containsKey(key);
    }

    public V get(Object key) {
        return table.get(key);
    }

    public V put(K key, V value) {
        return table.put(key, value);
    }

    public V putIfAbsent(K key, V value) {
        return table.putIfAbsent(key, Objects.requireNonNull(value));
    }

    public V replace(K key, V value) {
        return table.replace(key, Objects.requireNonNull(value));
    }

    public boolean replace(K key, V expected, V value) {
        return table.replace(key, Objects.requireNonNull(expected), Objects.requireNonNull(value));
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        if (value == null) {
            Native.refuse("merging null into a Hashtable");
        }
        return table.merge(key, value, function);
    }

    public V remove(Object key) {
        return table.remove(key);
    }

    public boolean remove(Object key, Object value) {
        return table.remove(key, Objects.requireNonNull(value));
    }

    public void putAll(Map<? extends K, ? extends V> source) {
        for (Map.Entry<K, V> entry : ((Map<K, V>) source).entrySet()) {
            put(entry.getKey(), entry.getValue());
        }
    }

    public void clear() {
        table.clear();
    }

    public Enumeration<K> keys() {
        return new ChainEnumeration<K>(new ChainWalk<K, V>(table, false), true);
    }

    public Enumeration<V> elements() {
        return new ChainEnumeration<V>(new ChainWalk<K, V>(table, false), false);
    }

    public Set<K> keySet() {
        return table.keySet();
    }

    public Collection<V> values() {
        return table.values();
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return table.entrySet();
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        table.visitUpwards(node -> action.accept(node.key, node.value));
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        table.visitUpwards(node -> node.setValue(function.apply(node.key, node.value)));
    }

    public boolean equals(Object other) {
        return other == this || table.equals(other);
    }

    public int hashCode() {
        return table.hashCode();
    }

    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (Map.Entry<K, V> entry : entrySet()) {
            text.add(describe(entry.getKey()) + "=" + describe(entry.getValue()));
        }
        return text.toString();
    }

    private String describe(Object part) {
        return part == this ? "(this Map)" : part.toString();
    }
}

final class ChainNode<K, V> extends MapNode<K, V> {
    int hash;
    ChainNode<K, V> next;

    public V setValue(V value) {
        return super.setValue(Objects.requireNonNull(value));
    }
}

/** The contents of a Hashtable, which may not itself be an AbstractMap. */
final class ChainedTable<K, V> extends AbstractMap<K, V> {
    ChainNode<K, V>[] buckets;
    int changes;
    private final float loadFactor;
    private int size;
    private boolean unordered;

    ChainedTable(int capacity, float loadFactor) {
        buckets = (ChainNode<K, V>[]) new ChainNode[capacity];
        this.loadFactor = loadFactor;
    }

    /** What a lookup finds does not depend on addresses, so using one here is not chance. */
    private int hashOf(Object key, boolean mayBeStored) {
        int chances = Native.chances();
        int hash = key.hashCode();
        if (Native.chances() != chances) {
            Native.forget(chances);
            unordered |= mayBeStored;
        }
        return hash;
    }

    void noteOrderIsSeen() {
        if (unordered && size > 1) {
            Native.unordered();
        }
    }

    private int bucketOf(int hash) {
        return (hash & Integer.MAX_VALUE) % buckets.length;
    }

    private ChainNode<K, V> find(Object key, int hash) {
        ChainNode<K, V> node = buckets[bucketOf(hash)];
        while (node != null && !(node.hash == hash && node.key.equals(key))) {
            node = node.next;
        }
        return node;
    }

    private void link(ChainNode<K, V> node) {
        node.next = buckets[bucketOf(node.hash)];
        buckets[bucketOf(node.hash)] = node;
    }

    void unlink(ChainNode<K, V> node) {
        ChainNode<K, V> before = null;
        for (ChainNode<K, V> seen = buckets[bucketOf(node.hash)]; seen != node; seen = seen.next) {
            before = seen;
        }
        if (before == null) {
            buckets[bucketOf(node.hash)] = node.next;
        } else {
            before.next = node.next;
        }
        size--;
        changes++;
    }

    private void grow() {
        ChainNode<K, V>[] old = buckets;
        buckets = (ChainNode<K, V>[]) new ChainNode[2 * old.length + 1];
        for (int index = old.length - 1; index >= 0; index--) {
            ChainNode<K, V> node = old[index];
            while (node != null) {
                ChainNode<K, V> following = node.next;
                link(node);
                node = following;
            }
        }
    }

    public int size() {
        return size;
    }

    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    public boolean containsValue(Object value) {
        Objects.requireNonNull(value);
        for (int index = buckets.length - 1; index >= 0; index--) {
            for (ChainNode<K, V> node = buckets[index]; node != null; node = node.next) {
                if (node.value.equals(value)) {
                    return true;
                }
            }
        }
        return false;
    }

    public V get(Object key) {
        ChainNode<K, V> node = find(key, hashOf(key, false));
        return node == null ? null : node.value;
    }

    public V put(K key, V value) {
        Objects.requireNonNull(value);
        int hash = hashOf(key, true);
        ChainNode<K, V> node = find(key, hash);
        if (node == null) {
            if (size >= (int) (buckets.length * loadFactor)) {
                grow();
            }
            node = new ChainNode<K, V>();
            node.key = key;
            node.hash = hash;
            link(node);
            size++;
            changes++;
        }
        return node.setValue(value);
    }

    public V remove(Object key) {
        ChainNode<K, V> node = find(key, hashOf(key, false));
        if (node == null) {
            return null;
        }
        unlink(node);
        V old = node.value;
        node.value = null;
        return old;
    }

    public void clear() {
        Arrays.fill(buckets, null);
        size = 0;
        changes++;
    }

    /** forEach and replaceAll take the buckets in the opposite order to the iterators. */
    void visitUpwards(Consumer<ChainNode<K, V>> visitor) {
        noteOrderIsSeen();
        int expectedChanges = changes;
        for (ChainNode<K, V> first : buckets) {
            for (ChainNode<K, V> node = first; node != null; node = node.next) {
                visitor.accept(node);
                if (changes != expectedChanges) {
                    throw new ConcurrentModificationException();
                }
            }
        }
    }

    public Set<Map.Entry<K, V>> entrySet() {
        if (entryView == null) {
            entryView = new AbstractSet<Map.Entry<K, V>>() {
                public int size() {
                    return size;
                }

                public Iterator<Map.Entry<K, V>> iterator() {
                    return new ChainWalk<K, V>(ChainedTable.this, true);
                }
            };
        }
        return entryView;
    }
}

final class ChainWalk<K, V> implements Iterator<Map.Entry<K, V>> {
    private final ChainedTable<K, V> table;
    private final ChainNode<K, V>[] buckets;
    /** The walk through a table that was empty stays empty, and complains without a message. */
    private final String complaint;
    private final boolean noticesChanges;
    private int bucketsLeft;
    private int expectedChanges;
    private ChainNode<K, V> upcoming;
    private ChainNode<K, V> latest;

    ChainWalk(ChainedTable<K, V> table, boolean noticesChanges) {
        table.noteOrderIsSeen();
        this.table = table;
        this.noticesChanges = noticesChanges && !table.isEmpty();
        buckets = table.buckets;
        bucketsLeft = table.isEmpty() ? 0 : buckets.length;
        complaint = table.isEmpty() ? null : "Hashtable Enumerator";
        expectedChanges = table.changes;
    }

    private void checkUnchanged() {
        if (noticesChanges && table.changes != expectedChanges) {
            throw new ConcurrentModificationException();
        }
    }

    public boolean hasNext() {
        while (upcoming == null && bucketsLeft > 0) {
            upcoming = buckets[--bucketsLeft];
        }
        return upcoming != null;
    }

    public Map.Entry<K, V> next() {
        checkUnchanged();
        if (!hasNext()) {
            throw new NoSuchElementException(complaint);
        }
        latest = upcoming;
        upcoming = latest.next;
        return latest;
    }

    public void remove() {
        if (latest == null) {
            throw new IllegalStateException(complaint);
        }
        checkUnchanged();
        table.unlink(latest);
        latest = null;
        expectedChanges = table.changes;
    }
}

final class ChainEnumeration<T> implements Enumeration<T> {
    private final Iterator<T> walk;

    ChainEnumeration(Iterator<?> entries, boolean givesKeys) {
        walk = new HalfWalk<T>(entries, givesKeys);
    }

    public boolean hasMoreElements() {
        return walk.hasNext();
    }

    public T nextElement() {
        return walk.next();
    }
}
