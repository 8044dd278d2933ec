package java.util;

/**
 * Finds the keys of Set.of and Map.of. Among a few it asks only equals(); among more it probes a table, so that a
 * class whose hashCode() disagrees with its equals() fares as in the JDK.
 */
final class KeyIndex {
    private final Object[] keys;
    /** Each is the index of a key plus one, or 0. Null if the keys are few. */
    private final int[] slots;

    KeyIndex(Object[] keys, int mostUnhashed, String complaint) {
        this.keys = keys;
        slots = keys.length > mostUnhashed ? new int[2 * keys.length] : null;
        for (int index = 0; index < keys.length; index++) {
            Object key = Objects.requireNonNull(keys[index]);
            if (slots != null) {
                int slot = probe(key, index);
                if (slots[slot] != 0) {
                    throw new IllegalArgumentException(complaint + key);
                }
                slots[slot] = index + 1;
            } else if (index == 1 && keys[0].equals(key)) {
                throw new IllegalArgumentException(complaint + keys[0]);
            }
        }
    }

    /** The slot of the key, or the empty one where it belongs. */
    private int probe(Object key, int keysStored) {
        int chances = Native.chances();
        int slot = Math.floorMod(key.hashCode(), slots.length);
        if (Native.chances() != chances) {
            Native.forget(chances);
            // Whether an address leads to an equal but distinct key is luck.
            int equal = Lists.indexOf(key, keys, 0, keysStored);
            if (equal >= 0 && keys[equal] != key) {
                Native.unordered();
            }
        }
        while (slots[slot] != 0 && !key.equals(keys[slots[slot] - 1])) {
            slot = (slot + 1) % slots.length;
        }
        return slot;
    }

    int indexOf(Object key) {
        if (keys.length == 0) {
            Objects.requireNonNull(key);
        }
        if (slots != null) {
            return slots[probe(key, keys.length)] - 1;
        }
        if (keys.length > 0 && key.equals(keys[0])) {
            return 0;
        }
        return keys.length > 1 && keys[1].equals(key) ? 1 : -1;
    }
}

/** What Set.of gives. Its order differs between runs of a JVM, so any order will do. */
final class ImmutableSet<E> extends ReadOnlyCollection<E> implements Set<E> {
    private final Object[] cells;
    private final KeyIndex index;
    final boolean unordered = true;

    private ImmutableSet(Object[] items) {
        cells = items;
        index = new KeyIndex(items, 2, "duplicate element: ");
    }

    static <E> Set<E> holding(Object[] items) {
        return new ImmutableSet<E>(items);
    }

    public int size() {
        return cells.length;
    }

    public boolean contains(Object item) {
        return index.indexOf(cells.length > 2 ? Objects.requireNonNull(item) : item) >= 0;
    }

    public Iterator<E> iterator() {
        if (cells.length > 1) {
            Native.unordered();
        }
        return new ArrayWalk<E>(cells);
    }

    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof Set) || ((Set<?>) other).size() != cells.length) {
            return false;
        }
        for (Object item : (Set<?>) other) {
            if (item == null || !contains(item)) {
                return false;
            }
        }
        return true;
    }

    public int hashCode() {
        int hash = 0;
        for (Object item : cells) {
            hash += item.hashCode();
        }
        return hash;
    }
}

/** What Map.of gives. */
final class ImmutableMap<K, V> extends ReadOnlyMap<K, V> {
    private final Object[] entries;
    private final KeyIndex index;
    /** The entries are also chained, since that is how the stepper reads a map. */
    ImmutableEntry<K, V> head;
    final boolean unordered = true;

    private ImmutableMap(Object[] keysAndValues) {
        entries = new Object[keysAndValues.length / 2];
        Object[] keys = new Object[entries.length];
        for (int pair = entries.length - 1; pair >= 0; pair--) {
            keys[pair] = keysAndValues[2 * pair];
            ImmutableEntry<K, V> entry = new ImmutableEntry<K, V>((K) keys[pair], (V) keysAndValues[2 * pair + 1]);
            entry.after = head;
            head = entry;
            entries[pair] = entry;
        }
        index = new KeyIndex(keys, 1, "duplicate key: ");
    }

    static <K, V> Map<K, V> pairing(Object[] keysAndValues) {
        return new ImmutableMap<K, V>(keysAndValues);
    }

    static <K, V> Map<K, V> ofEntryArray(Object[] entries) {
        Object[] keysAndValues = new Object[2 * entries.length];
        for (int pair = 0; pair < entries.length; pair++) {
            keysAndValues[2 * pair] = ((Map.Entry<?, ?>) entries[pair]).getKey();
            keysAndValues[2 * pair + 1] = ((Map.Entry<?, ?>) entries[pair]).getValue();
        }
        return new ImmutableMap<K, V>(keysAndValues);
    }

    public int size() {
        return entries.length;
    }

    public V get(Object key) {
        return getOrDefault(key, null);
    }

    public V getOrDefault(Object key, V fallback) {
        int found = index.indexOf(key);
        return found < 0 ? fallback : ((ImmutableEntry<K, V>) entries[found]).value;
    }

    public boolean containsKey(Object key) {
        return index.indexOf(entries.length > 1 ? Objects.requireNonNull(key) : key) >= 0;
    }

    public boolean containsValue(Object value) {
        if (entries.length != 1) {
            Objects.requireNonNull(value);
        }
        for (ImmutableEntry<K, V> entry = head; entry != null; entry = entry.after) {
            if (value.equals(entry.value)) {
                return true;
            }
        }
        return false;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        if (entries.length == 1) {
            return ImmutableSet.holding(entries);
        }
        return new AbstractSet<Map.Entry<K, V>>() {
            public int size() {
                return entries.length;
            }

            public Iterator<Map.Entry<K, V>> iterator() {
                if (entries.length > 1) {
                    Native.unordered();
                }
                return new ArrayWalk<Map.Entry<K, V>>(entries);
            }
        };
    }
}

final class ImmutableEntry<K, V> extends MapNode<K, V> {
    ImmutableEntry<K, V> after;

    ImmutableEntry(K key, V value) {
        this.key = Objects.requireNonNull(key);
        this.value = Objects.requireNonNull(value);
    }

    public V setValue(V value) {
        throw new UnsupportedOperationException("not supported");
    }

    public boolean equals(Object other) {
        if (!(other instanceof Map.Entry)) {
            return false;
        }
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) other;
        return key.equals(entry.getKey()) && value.equals(entry.getValue());
    }
}
