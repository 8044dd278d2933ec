package java.util;

public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    /** The JDK turns a longer bucket into a tree, unless the table is small enough to double instead. */
    private static final int LONGEST_BUCKET = 8;
    private static final int SMALLEST_TABLE_WITH_TREES = 64;
    private static final int LARGEST_TABLE = 1 << 30;

    HashNode<K, V>[] table;
    int size;
    int version;
    /** Whether a key's hash came from an address, so that the order differs from run to run. */
    boolean unordered;
    /** Whether the JDK would hold a bucket as a tree, whose order is not reproduced. */
    private boolean hasTree;
    private final float loadFactor;
    /** The table doubles when the size exceeds this. Until there is a table, its planned length or 0. */
    private int limit;

    public HashMap() {
        loadFactor = 0.75f;
    }

    public HashMap(int capacity) {
        this(capacity, 0.75f);
    }

    public HashMap(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        }
        this.loadFactor = loadFactor;
        limit = powerOfTwoFor(capacity);
    }

    public HashMap(Map<? extends K, ? extends V> source) {
        this();
        storeAll(source);
    }

    private static int powerOfTwoFor(int capacity) {
        return capacity <= 1 ? 1 : 2 * Integer.highestOneBit(Math.min(capacity, LARGEST_TABLE) - 1);
    }

    /** What a lookup finds does not depend on addresses, so using one here is not chance. */
    private int hashOf(Object key, boolean mayBeStored) {
        if (key == null) {
            return 0;
        }
        int chances = Native.chances();
        int hash = key.hashCode();
        if (Native.chances() != chances) {
            Native.forget(chances);
            unordered |= mayBeStored;
        }
        return hash ^ hash >>> 16;
    }

    final HashNode<K, V> findNode(Object key) {
        return table == null ? null : findNode(key, hashOf(key, false));
    }

    private HashNode<K, V> findNode(Object key, int hash) {
        for (HashNode<K, V> node = table[hash & table.length - 1]; node != null; node = node.next) {
            if (node.hash == hash && (node.key == key || key != null && key.equals(node.key))) {
                return node;
            }
        }
        return null;
    }

    private void growTable() {
        if (table == null) {
            table = (HashNode<K, V>[]) new HashNode<?, ?>[limit == 0 ? 16 : limit];
            limit = limit == 0 ? 12 : (int) (table.length * loadFactor);
            return;
        }
        HashNode<K, V>[] old = table;
        table = (HashNode<K, V>[]) new HashNode<?, ?>[2 * old.length];
        limit = old.length >= 16 ? 2 * limit : (int) (table.length * loadFactor);
        for (int bucket = 0; bucket < old.length; bucket++) {
            HashNode<K, V> node = old[bucket];
            // A forEach that is under way goes on in the old table, and must find it empty.
            old[bucket] = null;
            while (node != null) {
                HashNode<K, V> following = node.next;
                node.next = null;
                appendToBucket(node);
                node = following;
            }
        }
    }

    /** Gives the bucket's new length. */
    private int appendToBucket(HashNode<K, V> node) {
        int bucket = node.hash & table.length - 1;
        HashNode<K, V> last = table[bucket];
        if (last == null) {
            table[bucket] = node;
            return 1;
        }
        int length = 2;
        for (; last.next != null; last = last.next) {
            length++;
        }
        last.next = node;
        return length;
    }

    private void relieveLongBucket() {
        if (table.length < SMALLEST_TABLE_WITH_TREES) {
            growTable();
        } else {
            hasTree = true;
        }
    }

    final V storeEntry(K key, V value, boolean overwrites) {
        int hash = hashOf(key, true);
        if (table == null) {
            growTable();
        }
        HashNode<K, V> node = findNode(key, hash);
        if (node != null) {
            V old = node.value;
            if (overwrites || old == null) {
                node.value = value;
            }
            noteUse(node);
            return old;
        }
        if (appendToBucket(makeNode(hash, key, value)) > LONGEST_BUCKET) {
            relieveLongBucket();
        }
        version++;
        if (++size > limit) {
            growTable();
        }
        noteInsertion();
        return null;
    }

    final void storeAll(Map<? extends K, ? extends V> source) {
        int count = source.size();
        if (count == 0) {
            return;
        }
        if (table == null) {
            int needed = (int) (count / loadFactor + 1);
            if (needed > limit) {
                limit = powerOfTwoFor(needed);
            }
        } else {
            while (count > limit) {
                growTable();
            }
        }
        for (Map.Entry<K, V> entry : ((Map<K, V>) source).entrySet()) {
            storeEntry(entry.getKey(), entry.getValue(), true);
        }
    }

    void unlinkNode(HashNode<K, V> node) {
        int bucket = node.hash & table.length - 1;
        HashNode<K, V> earlier = table[bucket];
        if (earlier == node) {
            table[bucket] = node.next;
        } else {
            while (earlier.next != node) {
                earlier = earlier.next;
            }
            earlier.next = node.next;
        }
        version++;
        size--;
    }

    final HashNode<K, V> removeKey(Object key) {
        int hash = hashOf(key, false);
        HashNode<K, V> node = table == null ? null : findNode(key, hash);
        if (node != null) {
            unlinkNode(node);
        }
        return node;
    }

    private boolean removePair(Object key, Object value) {
        int hash = hashOf(key, false);
        HashNode<K, V> node = table == null ? null : findNode(key, hash);
        if (node == null || !Objects.equals(value, node.value)) {
            return false;
        }
        unlinkNode(node);
        return true;
    }

    // LinkedHashMap overrides the methods from here to nodeAfter, and also unlinkNode and visitNodes.

    HashNode<K, V> makeNode(int hash, K key, V value) {
        return new HashNode<K, V>(hash, key, value);
    }

    void forgetNodes() {
        size = 0;
        hasTree = false;
        unordered = false;
    }

    void noteUse(HashNode<K, V> node) {}

    void noteInsertion() {}

    void noteOrderIsSeen() {
        if (hasTree && size > 1) {
            Native.refuse("going through a HashMap or HashSet in which very many keys have colliding hash codes");
        }
        if (unordered && size > 1) {
            Native.unordered();
        }
    }

    /** The first node if given null. */
    HashNode<K, V> nodeAfter(HashNode<K, V> node) {
        if (node != null && node.next != null) {
            return node.next;
        }
        if (size == 0) {
            return null;
        }
        for (int bucket = node == null ? 0 : (node.hash & table.length - 1) + 1; bucket < table.length; bucket++) {
            if (table[bucket] != null) {
                return table[bucket];
            }
        }
        return null;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public V get(Object key) {
        HashNode<K, V> node = findNode(key);
        return node == null ? null : node.value;
    }

    public V getOrDefault(Object key, V fallback) {
        HashNode<K, V> node = findNode(key);
        return node == null ? fallback : node.value;
    }

    public boolean containsKey(Object key) {
        return findNode(key) != null;
    }

    public boolean containsValue(Object value) {
        for (HashNode<K, V> node = nodeAfter(null); node != null; node = nodeAfter(node)) {
            if (Objects.equals(value, node.value)) {
                return true;
            }
        }
        return false;
    }

    public V put(K key, V value) {
        return storeEntry(key, value, true);
    }

    public V putIfAbsent(K key, V value) {
        return storeEntry(key, value, false);
    }

    public void putAll(Map<? extends K, ? extends V> source) {
        storeAll(source);
    }

    public V remove(Object key) {
        HashNode<K, V> node = removeKey(key);
        return node == null ? null : node.value;
    }

    public boolean remove(Object key, Object value) {
        return removePair(key, value);
    }

    public void clear() {
        version++;
        if (size > 0) {
            for (int bucket = 0; bucket < table.length; bucket++) {
                table[bucket] = null;
            }
        }
        forgetNodes();
    }

    public V replace(K key, V value) {
        HashNode<K, V> node = findNode(key);
        if (node == null) {
            return null;
        }
        noteUse(node);
        return node.setValue(value);
    }

    public boolean replace(K key, V expected, V value) {
        HashNode<K, V> node = findNode(key);
        if (node == null || !Objects.equals(node.value, expected)) {
            return false;
        }
        node.value = value;
        noteUse(node);
        return true;
    }

    /** Unlike put, the computing methods grow the table before they look, and not after they insert. */
    private int prepareToCompute(K key, Object function) {
        Objects.requireNonNull(function);
        int hash = hashOf(key, true);
        if (table == null || size > limit) {
            growTable();
        }
        return hash;
    }

    /** Stores a computed value, of which null means no entry. A new node goes to the front of its bucket. */
    private V settle(HashNode<K, V> node, int hash, K key, V value) {
        if (node != null && value != null) {
            node.value = value;
            noteUse(node);
        } else if (node != null) {
            unlinkNode(findNode(key, hash));
        } else if (value != null) {
            prependToBucket(makeNode(hash, key, value));
        }
        return value;
    }

    private void prependToBucket(HashNode<K, V> added) {
        int bucket = added.hash & table.length - 1;
        added.next = table[bucket];
        table[bucket] = added;
        int length = 0;
        for (HashNode<K, V> node = added; node != null; node = node.next) {
            length++;
        }
        if (length >= LONGEST_BUCKET) {
            relieveLongBucket();
        }
        version++;
        size++;
        noteInsertion();
    }

    final void checkUnchangedSince(int earlierVersion) {
        if (version != earlierVersion) {
            throw new ConcurrentModificationException();
        }
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        int hash = prepareToCompute(key, function);
        HashNode<K, V> node = findNode(key, hash);
        if (node != null && node.value != null) {
            noteUse(node);
            return node.value;
        }
        int before = version;
        V value = function.apply(key);
        checkUnchangedSince(before);
        return value == null ? null : settle(node, hash, key, value);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        HashNode<K, V> node = findNode(key);
        if (node == null || node.value == null) {
            return null;
        }
        int before = version;
        V value = function.apply(key, node.value);
        checkUnchangedSince(before);
        if (value == null) {
            removeKey(key);
            return null;
        }
        return settle(node, node.hash, key, value);
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        int hash = prepareToCompute(key, function);
        HashNode<K, V> node = findNode(key, hash);
        int before = version;
        V value = function.apply(key, node == null ? null : node.value);
        checkUnchangedSince(before);
        return settle(node, hash, key, value);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(value);
        int hash = prepareToCompute(key, function);
        HashNode<K, V> node = findNode(key, hash);
        if (node == null || node.value == null) {
            return settle(node, hash, key, value);
        }
        int before = version;
        V merged = function.apply(node.value, value);
        checkUnchangedSince(before);
        return settle(node, hash, key, merged);
    }

    /** Unlike an iterator, this notices a change only at the end. */
    void visitNodes(Consumer<HashNode<K, V>> visitor) {
        noteOrderIsSeen();
        int before = version;
        if (size > 0) {
            for (HashNode<K, V> first : table) {
                for (HashNode<K, V> node = first; node != null; node = node.next) {
                    visitor.accept(node);
                }
            }
        }
        checkUnchangedSince(before);
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        visitNodes(node -> action.accept(node.key, node.value));
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        visitNodes(node -> node.value = function.apply(node.key, node.value));
    }

    public Object clone() {
        try {
            HashMap<K, V> copy = (HashMap<K, V>) super.clone();
            copy.table = null;
            copy.limit = 0;
            copy.forgetNodes();
            copy.storeAll(this);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            return null;
        }
    }

    Iterator<Map.Entry<K, V>> walkEntries() {
        return new NodeWalk();
    }

    public Set<K> keySet() {
        if (keyView == null) {
            keyView = new Keys();
        }
        return keyView;
    }

    public Collection<V> values() {
        if (valueView == null) {
            valueView = new Values();
        }
        return valueView;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        if (entryView == null) {
            entryView = new Entries();
        }
        return entryView;
    }

    private final class Keys extends KeyView<K, V> {
        Keys() {
            super(HashMap.this);
        }

        public boolean remove(Object key) {
            return removeKey(key) != null;
        }

        public void forEach(Consumer<? super K> action) {
            Objects.requireNonNull(action);
            visitNodes(node -> action.accept(node.key));
        }
    }

    private final class Values extends ValueView<K, V> {
        Values() {
            super(HashMap.this);
        }

        public void forEach(Consumer<? super V> action) {
            Objects.requireNonNull(action);
            visitNodes(node -> action.accept(node.value));
        }
    }

    private final class Entries extends AbstractSet<Map.Entry<K, V>> {
        public int size() {
            return size;
        }

        public Iterator<Map.Entry<K, V>> iterator() {
            return new NodeWalk();
        }

        public void clear() {
            HashMap.this.clear();
        }

        public boolean contains(Object item) {
            HashNode<K, V> node = item instanceof Map.Entry ? findNode(((Map.Entry<?, ?>) item).getKey()) : null;
            return node != null && node.equals(item);
        }

        public boolean remove(Object item) {
            if (!(item instanceof Map.Entry)) {
                return false;
            }
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) item;
            return removePair(entry.getKey(), entry.getValue());
        }

        public void forEach(Consumer<? super Map.Entry<K, V>> action) {
            Objects.requireNonNull(action);
            visitNodes(node -> action.accept(node));
        }
    }

    private final class NodeWalk implements Iterator<Map.Entry<K, V>> {
        private HashNode<K, V> upcoming = nodeAfter(null);
        private HashNode<K, V> lastGiven;
        private int knownVersion = version;

        public boolean hasNext() {
            return upcoming != null;
        }

        public Map.Entry<K, V> next() {
            if (version != knownVersion) {
                throw new ConcurrentModificationException();
            }
            if (upcoming == null) {
                throw new NoSuchElementException();
            }
            if (unordered || hasTree) {
                noteOrderIsSeen();
            }
            lastGiven = upcoming;
            upcoming = nodeAfter(upcoming);
            return lastGiven;
        }

        public void remove() {
            if (lastGiven == null) {
                throw new IllegalStateException();
            }
            checkUnchangedSince(knownVersion);
            unlinkNode(findNode(lastGiven.key, lastGiven.hash));
            lastGiven = null;
            knownVersion = version;
        }
    }
}

class HashNode<K, V> extends MapNode<K, V> {
    final int hash;
    HashNode<K, V> next;

    HashNode(int hash, K key, V value) {
        this.hash = hash;
        this.key = key;
        this.value = value;
    }
}
