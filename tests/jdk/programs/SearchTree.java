import java.util.LinkedList;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BiConsumer;

public class SearchTree<K extends Comparable<? super K>, V> {
    private static class Node<K, V> {
        K key;
        V value;
        Node<K, V> left, right;

        Node(K key, V value) {
            this.key = key;
            this.value = value;
        }
    }

    private Node<K, V> root;

    public void put(K key, V value) { root = put(root, key, value); }

    private Node<K, V> put(Node<K, V> x, K key, V value) {
        if (x == null) return new Node<>(key, value);
        int cmp = key.compareTo(x.key);
        if      (cmp < 0) x.left  = put(x.left,  key, value);
        else if (cmp > 0) x.right = put(x.right, key, value);
        else              x.value = value;
        return x;
    }

    public Optional<V> get(K key) {
        Node<K, V> x = root;
        while (x != null && !x.key.equals(key)) x = key.compareTo(x.key) < 0 ? x.left : x.right;
        return x == null ? Optional.empty() : Optional.of(x.value);
    }

    private Node<K, V> delete(Node<K, V> x, K key) {
        if (x == null) throw new NoSuchElementException("no key " + key);
        int cmp = key.compareTo(x.key);
        if (cmp < 0) x.left = delete(x.left, key);
        else if (cmp > 0) x.right = delete(x.right, key);
        else if (x.left == null || x.right == null) return x.left == null ? x.right : x.left;
        else {
            Node<K, V> next = x.right;
            while (next.left != null) next = next.left;
            x.key = next.key;
            x.value = next.value;
            x.right = delete(x.right, next.key);
        }
        return x;
    }

    private static int height(Node<?, ?> x) { return x == null ? -1 : 1 + Math.max(height(x.left), height(x.right)); }

    private void inOrder(Node<K, V> x, BiConsumer<? super K, ? super V> visit) {
        if (x == null) return;
        inOrder(x.left, visit);
        visit.accept(x.key, x.value);
        inOrder(x.right, visit);
    }

    public Iterable<K> levelOrder() {
        Queue<K> keys = new LinkedList<K>();
        Queue<Node<K, V>> queue = new LinkedList<>();
        queue.add(root);
        while (!queue.isEmpty()) {
            Node<K, V> x = queue.remove();
            if (x == null) continue;
            keys.offer(x.key);
            queue.add(x.left);
            queue.add(x.right);
        }
        return keys;
    }

    public static void main(String[] args) {
        SearchTree<Character, Integer> tree = new SearchTree<>();
        for (char c : "SEARCHEXAMPLE".toCharArray()) tree.put(c, tree.get(c).orElse(0) + 1);
        tree.inOrder(tree.root, (key, count) -> System.out.print(key + "=" + count + " "));
        System.out.println(height(tree.root) + " " + tree.get('E') + " " + tree.get('Z').isPresent());
        for (char c : new char[] {'E', 'S', 'C', 'Z'}) {
            tree.root = tree.delete(tree.root, c);
            System.out.println(tree.levelOrder());
        }
    }
}
