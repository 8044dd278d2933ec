package java.util;

public class LinkedHashMap<K, V> extends HashMap<K, V> implements Map<K, V> {
    private ChainedNode<K, V> head;
    private ChainedNode<K, V> tail;
    private boolean ordersByAccess;

    private static final class ChainedNode<K, V> extends HashNode<K, V> {
        ChainedNode<K, V> before;
        ChainedNode<K, V> after;

        ChainedNode(int hash, K key, V value) {
            super(hash, key, value);
        }
    }

    public LinkedHashMap() {}

    public LinkedHashMap(int capacity) {
        super(capacity);
    }

    public LinkedHashMap(int capacity, float loadFactor) {
        super(capacity, loadFactor);
    }

    public LinkedHashMap(int capacity, float loadFactor, boolean ordersByAccess) {
        super(capacity, loadFactor);
        this.ordersByAccess = ordersByAccess;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> source) {
        storeAll(source);
    }

    private void connect(ChainedNode<K, V> earlier, ChainedNode<K, V> later) {
        if (earlier == null) {
            head = later;
        } else {
            earlier.after = later;
        }
        if (later == null) {
            tail = earlier;
        } else {
            later.before = earlier;
        }
    }

    private ChainedNode<K, V> chainAtEnd(ChainedNode<K, V> node) {
        connect(tail, node);
        connect(node, null);
        return node;
    }

    HashNode<K, V> makeNode(int hash, K key, V value) {
        return chainAtEnd(new ChainedNode<K, V>(hash, key, value));
    }

    void unlinkNode(HashNode<K, V> node) {
        super.unlinkNode(node);
        ChainedNode<K, V> chained = (ChainedNode<K, V>) node;
        connect(chained.before, chained.after);
        chained.after = null;
    }

    void noteUse(HashNode<K, V> node) {
        if (ordersByAccess && node != tail) {
            ChainedNode<K, V> chained = (ChainedNode<K, V>) node;
            connect(chained.before, chained.after);
            chainAtEnd(chained);
            version++;
        }
    }

    void noteInsertion() {
        ChainedNode<K, V> eldest = head;
        if (removeEldestEntry(eldest)) {
            removeKey(eldest.key);
        }
    }

    void noteOrderIsSeen() {}

    HashNode<K, V> nodeAfter(HashNode<K, V> node) {
        return node == null ? head : ((ChainedNode<K, V>) node).after;
    }

    void forgetNodes() {
        super.forgetNodes();
        head = null;
        tail = null;
    }

    void visitNodes(Consumer<HashNode<K, V>> visitor) {
        int before = version;
        for (ChainedNode<K, V> node = head; node != null; node = node.after) {
            visitor.accept(node);
        }
        checkUnchangedSince(before);
    }

    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return false;
    }

    public V get(Object key) {
        return valueInUse(findNode(key), null);
    }

    public V getOrDefault(Object key, V fallback) {
        return valueInUse(findNode(key), fallback);
    }

    private V valueInUse(HashNode<K, V> node, V fallback) {
        if (node == null) {
            return fallback;
        }
        noteUse(node);
        return node.value;
    }
}
