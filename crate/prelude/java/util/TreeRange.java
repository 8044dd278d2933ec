package java.util;

final class RangeEnd {
    final Object key;
    final boolean inclusive;

    RangeEnd(Object key, boolean inclusive) {
        this.key = key;
        this.inclusive = inclusive;
    }
}

/** A view of part of a TreeMap, in either direction. Low, high and larger always refer to the tree's own order. */
final class TreeRange<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Serializable {
    private final TreeMap<K, V> tree;
    /** Null where the range is open. */
    private final RangeEnd low;
    private final RangeEnd high;
    private final boolean descends;
    private TreeRange<K, V> opposite;
    private int countedSize = -1;
    private int countedVersion;

    TreeRange(TreeMap<K, V> tree, RangeEnd low, RangeEnd high, boolean descends) {
        if (low != null && high != null) {
            if (tree.compareKeys(low.key, high.key) > 0) {
                throw new IllegalArgumentException("fromKey > toKey");
            }
        } else if (low != null || high != null) {
            Object onlyKey = low != null ? low.key : high.key;
            tree.compareKeys(onlyKey, onlyKey);
        }
        this.tree = tree;
        this.low = low;
        this.high = high;
        this.descends = descends;
    }

    private boolean isBeyond(Object key, boolean above, boolean allowsEnd) {
        RangeEnd end = above ? high : low;
        if (end == null) {
            return false;
        }
        int result = tree.compareKeys(key, end.key);
        return result == 0 ? !end.inclusive && !allowsEnd : result > 0 == above;
    }

    boolean covers(Object key) {
        return !isBeyond(key, false, false) && !isBeyond(key, true, false);
    }

    private TreeNode<K, V> unlessBeyond(TreeNode<K, V> node, boolean above) {
        return node == null || isBeyond(node.key, above, false) ? null : node;
    }

    private TreeNode<K, V> endNode(boolean largest) {
        RangeEnd end = largest ? high : low;
        TreeNode<K, V> node = end == null ? tree.endNode(largest) : tree.nearest(end.key, !largest, end.inclusive);
        return unlessBeyond(node, !largest);
    }

    private TreeNode<K, V> nearest(K key, boolean later, boolean inclusive) {
        boolean larger = later != descends;
        if (isBeyond(key, !larger, false)) {
            return endNode(!larger);
        }
        return unlessBeyond(tree.nearest(key, larger, inclusive), larger);
    }

    Iterator<Map.Entry<K, V>> walkEntries() {
        return walk(!descends);
    }

    Iterator<Map.Entry<K, V>> walkBackwards() {
        return walk(descends);
    }

    private Iterator<Map.Entry<K, V>> walk(boolean ascends) {
        TreeNode<K, V> start = endNode(!ascends);
        RangeEnd end = ascends ? high : low;
        TreeNode<K, V> stop = end == null ? null : tree.nearest(end.key, ascends, !end.inclusive);
        return new TreeWalk<K, V>(tree, start, stop, ascends);
    }

    public int size() {
        if (low == null && high == null) {
            return tree.size();
        }
        if (countedSize < 0 || countedVersion != tree.version) {
            countedVersion = tree.version;
            countedSize = 0;
            for (Iterator<Map.Entry<K, V>> walk = walkEntries(); walk.hasNext(); walk.next()) {
                countedSize++;
            }
        }
        return countedSize;
    }

    public boolean isEmpty() {
        if (low == null && high == null) {
            return tree.isEmpty();
        }
        return unlessBeyond(endNode(false), true) == null;
    }

    private K covered(K key) {
        if (!covers(key)) {
            throw new IllegalArgumentException("key out of range");
        }
        return key;
    }

    public boolean containsKey(Object key) {
        return covers(key) && tree.containsKey(key);
    }

    public V get(Object key) {
        return covers(key) ? tree.get(key) : null;
    }

    public V remove(Object key) {
        return covers(key) ? tree.remove(key) : null;
    }

    public V put(K key, V value) {
        return tree.put(covered(key), value);
    }

    public V putIfAbsent(K key, V value) {
        return tree.putIfAbsent(covered(key), value);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        return tree.merge(covered(key), value, function);
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return covers(key) ? tree.computeIfAbsent(key, function) : rejectUnlessNull(function.apply(key));
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return covers(key) ? tree.compute(key, function) : rejectUnlessNull(function.apply(key, null));
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return covers(key) ? tree.computeIfPresent(key, function) : null;
    }

    private V rejectUnlessNull(V value) {
        if (value != null) {
            throw new IllegalArgumentException("key out of range");
        }
        return null;
    }

    public Comparator<? super K> comparator() {
        return descends ? ReversedOrder.of((Comparator<K>) tree.comparator()) : tree.comparator();
    }

    public K firstKey() {
        return Lists.present(endNode(descends)).key;
    }

    public K lastKey() {
        return Lists.present(endNode(!descends)).key;
    }

    public Map.Entry<K, V> firstEntry() {
        return TreeMap.snapshot(endNode(descends));
    }

    public Map.Entry<K, V> lastEntry() {
        return TreeMap.snapshot(endNode(!descends));
    }

    public Map.Entry<K, V> pollFirstEntry() {
        return tree.pollNode(endNode(descends));
    }

    public Map.Entry<K, V> pollLastEntry() {
        return tree.pollNode(endNode(!descends));
    }

    public Map.Entry<K, V> lowerEntry(K key) {
        return TreeMap.snapshot(nearest(key, false, false));
    }

    public Map.Entry<K, V> floorEntry(K key) {
        return TreeMap.snapshot(nearest(key, false, true));
    }

    public Map.Entry<K, V> ceilingEntry(K key) {
        return TreeMap.snapshot(nearest(key, true, true));
    }

    public Map.Entry<K, V> higherEntry(K key) {
        return TreeMap.snapshot(nearest(key, true, false));
    }

    public K lowerKey(K key) {
        return TreeMap.keyOf(nearest(key, false, false));
    }

    public K floorKey(K key) {
        return TreeMap.keyOf(nearest(key, false, true));
    }

    public K ceilingKey(K key) {
        return TreeMap.keyOf(nearest(key, true, true));
    }

    public K higherKey(K key) {
        return TreeMap.keyOf(nearest(key, true, false));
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

    public NavigableSet<K> descendingKeySet() {
        return descendingMap().navigableKeySet();
    }

    public Set<Map.Entry<K, V>> entrySet() {
        if (entryView == null) {
            entryView = new TreeEntries<K, V>(this, tree, this);
        }
        return entryView;
    }

    public NavigableMap<K, V> descendingMap() {
        if (opposite == null) {
            opposite = new TreeRange<K, V>(tree, low, high, !descends);
        }
        return opposite;
    }

    /** An end that leaves its key out may lie on an end of this range that does too. */
    private RangeEnd innerEnd(K key, boolean inclusive, String name) {
        boolean fits = inclusive ? covers(key) : !isBeyond(key, false, true) && isAtMostHigh(key);
        if (!fits) {
            throw new IllegalArgumentException(name + " out of range");
        }
        return new RangeEnd(key, inclusive);
    }

    private boolean isAtMostHigh(K key) {
        return high == null || tree.compareKeys(high.key, key) >= 0;
    }

    private NavigableMap<K, V> between(RangeEnd start, RangeEnd end) {
        return new TreeRange<K, V>(tree, descends ? end : start, descends ? start : end, descends);
    }

    public NavigableMap<K, V> subMap(K from, boolean includesFrom, K to, boolean includesTo) {
        return between(innerEnd(from, includesFrom, "fromKey"), innerEnd(to, includesTo, "toKey"));
    }

    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return between(descends ? high : low, innerEnd(to, inclusive, "toKey"));
    }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return between(innerEnd(from, inclusive, "fromKey"), descends ? low : high);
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
