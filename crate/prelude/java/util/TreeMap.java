package java.util;

public class TreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {
    TreeNode<K, V> root;
    int version;
    private int size;
    private final Comparator<? super K> order;
    /** How the key of the latest descent compared with the node where that ended. */
    private int side;

    public TreeMap() {
        order = null;
    }

    public TreeMap(Comparator<? super K> order) {
        this.order = order;
    }

    public TreeMap(Map<? extends K, ? extends V> source) {
        order = null;
        putAll(source);
    }

    public TreeMap(SortedMap<K, ? extends V> source) {
        order = source.comparator();
        fillInOrder(source.size(), source.entrySet().iterator(), true);
    }

    final void fillInOrder(int count, Iterator<?> source, boolean givesEntries) {
        int completeLevels = 31 - Integer.numberOfLeadingZeros(count + 1);
        root = RedBlack.<K, V>build(source, givesEntries, count, completeLevels);
        size = count;
    }

    final int compareKeys(Object left, Object right) {
        return order == null ? ((Comparable<Object>) left).compareTo(right) : order.compare((K) left, (K) right);
    }

    /** The node with this key, or else the one under which it belongs. Null for an empty tree. */
    private TreeNode<K, V> descend(Object key) {
        TreeNode<K, V> node = root;
        while (node != null) {
            int result = order == null ? ((Comparable<Object>) key).compareTo(node.key) : compareKeys(key, node.key);
            TreeNode<K, V> below = result < 0 ? node.left : node.right;
            if (result == 0 || below == null) {
                side = result;
                break;
            }
            node = below;
        }
        return node;
    }

    final TreeNode<K, V> findNode(Object key) {
        if (order == null) {
            // Even an empty tree insists on a comparable key.
            key = (Comparable<?>) Objects.requireNonNull(key);
        }
        TreeNode<K, V> node = descend(key);
        return side == 0 ? node : null;
    }

    /** The node nearest to a key on one side of it. */
    final TreeNode<K, V> nearest(Object key, boolean larger, boolean inclusive) {
        TreeNode<K, V> best = null;
        TreeNode<K, V> node = root;
        while (node != null) {
            int result = compareKeys(key, node.key);
            if (result == 0 && inclusive) {
                return node;
            }
            boolean qualifies = larger ? result < 0 : result > 0;
            if (qualifies) {
                best = node;
            }
            node = qualifies == larger ? node.left : node.right;
        }
        return best;
    }

    final TreeNode<K, V> endNode(boolean largest) {
        return root == null ? null : root.outermost(largest);
    }

    private TreeNode<K, V> descendToStore(K key) {
        if (order == null && root != null) {
            Objects.requireNonNull(key);
        }
        return descend(key);
    }

    private void attach(TreeNode<K, V> parent, boolean onRight, K key, V value) {
        TreeNode<K, V> leaf = new TreeNode<K, V>();
        leaf.key = key;
        leaf.value = value;
        if (parent == null) {
            // Comparing the first key with itself rejects one that cannot be compared.
            compareKeys(key, key);
            root = leaf;
        } else {
            parent.adopt(onRight, leaf);
            RedBlack.balanceNewLeaf(this, leaf);
        }
        size++;
        version++;
    }

    final void deleteNode(TreeNode<K, V> node) {
        RedBlack.delete(this, node);
        size--;
        version++;
    }

    final void checkUnchangedSince(int earlierVersion) {
        if (version != earlierVersion) {
            throw new ConcurrentModificationException();
        }
    }

    private V storeEntry(K key, V value, boolean overwrites) {
        TreeNode<K, V> node = descendToStore(key);
        if (node == null || side != 0) {
            attach(node, side > 0, key, value);
            return null;
        }
        return overwrites || node.value == null ? node.setValue(value) : node.value;
    }

    public int size() {
        return size;
    }

    public Comparator<? super K> comparator() {
        return order;
    }

    public boolean containsKey(Object key) {
        return findNode(key) != null;
    }

    public boolean containsValue(Object value) {
        for (TreeNode<K, V> node = endNode(false); node != null; node = node.neighbour(true)) {
            if (value == null ? node.value == null : value.equals(node.value)) {
                return true;
            }
        }
        return false;
    }

    public V get(Object key) {
        TreeNode<K, V> node = findNode(key);
        return node == null ? null : node.value;
    }

    public V put(K key, V value) {
        return storeEntry(key, value, true);
    }

    public V putIfAbsent(K key, V value) {
        return storeEntry(key, value, false);
    }

    public void putAll(Map<? extends K, ? extends V> source) {
        boolean isSorted = size == 0 && source.size() > 0 && source instanceof SortedMap;
        if (isSorted && Objects.equals(order, ((SortedMap<?, ?>) source).comparator())) {
            version++;
            fillInOrder(source.size(), source.entrySet().iterator(), true);
        } else {
            super.putAll(source);
        }
    }

    public V remove(Object key) {
        TreeNode<K, V> node = findNode(key);
        if (node == null) {
            return null;
        }
        V old = node.value;
        deleteNode(node);
        return old;
    }

    public void clear() {
        version++;
        size = 0;
        root = null;
    }

    public V replace(K key, V value) {
        TreeNode<K, V> node = findNode(key);
        return node == null ? null : node.setValue(value);
    }

    public boolean replace(K key, V expected, V value) {
        TreeNode<K, V> node = findNode(key);
        if (node == null || !Objects.equals(expected, node.value)) {
            return false;
        }
        node.value = value;
        return true;
    }

    /** Gives a key the value that a function makes of its old one. Null means no entry, both ways. */
    private V update(K key, Function<V, V> function, boolean deletes) {
        TreeNode<K, V> node = descendToStore(key);
        int place = node == null ? 1 : side;
        int before = version;
        V value = function.apply(place == 0 ? node.value : null);
        checkUnchangedSince(before);
        if (place != 0) {
            if (value != null) {
                attach(node, place > 0, key, value);
            }
        } else if (value != null) {
            node.value = value;
        } else if (deletes) {
            deleteNode(node);
        }
        return value;
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        return update(key, old -> old != null ? old : function.apply(key), false);
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return update(key, old -> function.apply(key, old), true);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        Objects.requireNonNull(value);
        return update(key, old -> old == null ? value : function.apply(old, value), true);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        TreeNode<K, V> node = findNode(key);
        if (node == null || node.value == null) {
            return null;
        }
        int before = version;
        V value = function.apply(key, node.value);
        checkUnchangedSince(before);
        if (value == null) {
            deleteNode(node);
        } else {
            node.value = value;
        }
        return value;
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int before = version;
        for (TreeNode<K, V> node = endNode(false); node != null; node = node.neighbour(true)) {
            action.accept(node.key, node.value);
            checkUnchangedSince(before);
        }
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        int before = version;
        for (TreeNode<K, V> node = endNode(false); node != null; node = node.neighbour(true)) {
            node.value = function.apply(node.key, node.value);
            checkUnchangedSince(before);
        }
    }

    public Object clone() {
        try {
            TreeMap<K, V> copy = (TreeMap<K, V>) super.clone();
            copy.fillInOrder(size, walkEntries(), true);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            return null;
        }
    }

    static <K, V> K keyOf(Map.Entry<K, V> entry) {
        return entry == null ? null : entry.getKey();
    }

    static <K, V> Map.Entry<K, V> snapshot(TreeNode<K, V> node) {
        return node == null ? null : new AbstractMap.SimpleImmutableEntry<K, V>(node.key, node.value);
    }

    final Map.Entry<K, V> pollNode(TreeNode<K, V> node) {
        Map.Entry<K, V> entry = snapshot(node);
        if (node != null) {
            deleteNode(node);
        }
        return entry;
    }

    public K firstKey() {
        return Lists.present(endNode(false)).key;
    }

    public K lastKey() {
        return Lists.present(endNode(true)).key;
    }

    public Map.Entry<K, V> firstEntry() {
        return snapshot(endNode(false));
    }

    public Map.Entry<K, V> lastEntry() {
        return snapshot(endNode(true));
    }

    public Map.Entry<K, V> pollFirstEntry() {
        return pollNode(endNode(false));
    }

    public Map.Entry<K, V> pollLastEntry() {
        return pollNode(endNode(true));
    }

    public Map.Entry<K, V> lowerEntry(K key) {
        return snapshot(nearest(key, false, false));
    }

    public Map.Entry<K, V> floorEntry(K key) {
        return snapshot(nearest(key, false, true));
    }

    public Map.Entry<K, V> ceilingEntry(K key) {
        return snapshot(nearest(key, true, true));
    }

    public Map.Entry<K, V> higherEntry(K key) {
        return snapshot(nearest(key, true, false));
    }

    public K lowerKey(K key) {
        return keyOf(nearest(key, false, false));
    }

    public K floorKey(K key) {
        return keyOf(nearest(key, false, true));
    }

    public K ceilingKey(K key) {
        return keyOf(nearest(key, true, true));
    }

    public K higherKey(K key) {
        return keyOf(nearest(key, true, false));
    }

    Iterator<Map.Entry<K, V>> walkEntries() {
        return new TreeWalk<K, V>(this, endNode(false), null, true);
    }

    public Set<K> keySet() {
        return navigableKeySet();
    }

    public NavigableSet<K> navigableKeySet() {
        if (keyView == null) {
            keyView = new SortedKeys<K>(this);
        }
        return (NavigableSet<K>) keyView;
    }

    public Collection<V> values() {
        if (valueView == null) {
            valueView = new Values();
        }
        return valueView;
    }

    private final class Values extends ValueView<K, V> {
        Values() {
            super(TreeMap.this);
        }

        /** Asks the stored value whether it is equal, where other collections ask the argument. */
        public boolean remove(Object value) {
            for (TreeNode<K, V> node = endNode(false); node != null; node = node.neighbour(true)) {
                if (node.value == null ? value == null : node.value.equals(value)) {
                    deleteNode(node);
                    return true;
                }
            }
            return false;
        }
    }

    public NavigableSet<K> descendingKeySet() {
        return descendingMap().navigableKeySet();
    }

    public Set<Map.Entry<K, V>> entrySet() {
        if (entryView == null) {
            entryView = new TreeEntries<K, V>(this, this, null);
        }
        return entryView;
    }

    public NavigableMap<K, V> descendingMap() {
        return new TreeRange<K, V>(this, null, null, true);
    }

    public NavigableMap<K, V> subMap(K from, boolean includesFrom, K to, boolean includesTo) {
        return new TreeRange<K, V>(this, new RangeEnd(from, includesFrom), new RangeEnd(to, includesTo), false);
    }

    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return new TreeRange<K, V>(this, null, new RangeEnd(to, inclusive), false);
    }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return new TreeRange<K, V>(this, new RangeEnd(from, inclusive), null, false);
    }

    public SortedMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    public SortedMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    public SortedMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }
}

/** The entries of a tree, or of a range of it. */
final class TreeEntries<K, V> extends AbstractSet<Map.Entry<K, V>> {
    private final AbstractMap<K, V> map;
    private final TreeMap<K, V> tree;
    private final TreeRange<K, V> range;

    TreeEntries(AbstractMap<K, V> map, TreeMap<K, V> tree, TreeRange<K, V> range) {
        this.map = map;
        this.tree = tree;
        this.range = range;
    }

    public Iterator<Map.Entry<K, V>> iterator() {
        return map.walkEntries();
    }

    public int size() {
        return map.size();
    }

    public boolean isEmpty() {
        return map.isEmpty();
    }

    private TreeNode<K, V> nodeEqualTo(Object item) {
        if (!(item instanceof Map.Entry)) {
            return null;
        }
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) item;
        TreeNode<K, V> node = range == null || range.covers(entry.getKey()) ? tree.findNode(entry.getKey()) : null;
        if (node == null) {
            return null;
        }
        return (node.value == null ? entry.getValue() == null : node.value.equals(entry.getValue())) ? node : null;
    }

    public boolean contains(Object item) {
        return nodeEqualTo(item) != null;
    }

    public boolean remove(Object item) {
        return tree.pollNode(nodeEqualTo(item)) != null;
    }

    public void clear() {
        if (range == null) {
            tree.clear();
        } else {
            super.clear();
        }
    }
}
