package java.util;

final class TreeNode<K, V> extends MapNode<K, V> {
    TreeNode<K, V> left;
    TreeNode<K, V> right;
    TreeNode<K, V> parent;
    boolean isRed;

    TreeNode<K, V> child(boolean onRight) {
        return onRight ? right : left;
    }

    void adopt(boolean onRight, TreeNode<K, V> child) {
        if (onRight) {
            right = child;
        } else {
            left = child;
        }
        if (child != null) {
            child.parent = this;
        }
    }

    TreeNode<K, V> outermost(boolean onRight) {
        TreeNode<K, V> node = this;
        for (TreeNode<K, V> below = this; below != null; below = onRight ? below.right : below.left) {
            node = below;
        }
        return node;
    }

    /** The node with the next larger or the next smaller key. */
    TreeNode<K, V> neighbour(boolean larger) {
        TreeNode<K, V> below = larger ? right : left;
        if (below != null) {
            return below.outermost(!larger);
        }
        TreeNode<K, V> node = this;
        while (node.parent != null && node == (larger ? node.parent.right : node.parent.left)) {
            node = node.parent;
        }
        return node.parent;
    }
}

/** The red-black balancing of Cormen et al. The tree's shape decides which keys a search compares. */
final class RedBlack {
    private static boolean isRed(TreeNode<?, ?> node) {
        return node != null && node.isRed;
    }

    private static <K, V> void replace(TreeMap<K, V> tree, TreeNode<K, V> node, TreeNode<K, V> substitute) {
        if (node.parent != null) {
            node.parent.adopt(node == node.parent.right, substitute);
        } else {
            tree.root = substitute;
            if (substitute != null) {
                substitute.parent = null;
            }
        }
    }

    /** Rotates a node into its parent's place. */
    private static <K, V> void lift(TreeMap<K, V> tree, TreeNode<K, V> node) {
        TreeNode<K, V> parent = node.parent;
        boolean onRight = node == parent.right;
        replace(tree, parent, node);
        parent.adopt(onRight, node.child(!onRight));
        node.adopt(!onRight, parent);
    }

    static <K, V> void balanceNewLeaf(TreeMap<K, V> tree, TreeNode<K, V> node) {
        node.isRed = true;
        while (isRed(node.parent)) {
            TreeNode<K, V> parent = node.parent;
            TreeNode<K, V> grandparent = parent.parent;
            boolean parentOnRight = parent == grandparent.right;
            TreeNode<K, V> uncle = grandparent.child(!parentOnRight);
            grandparent.isRed = true;
            if (!isRed(uncle)) {
                if (node != parent.child(parentOnRight)) {
                    lift(tree, node);
                    parent = node;
                }
                parent.isRed = false;
                lift(tree, parent);
                break;
            }
            parent.isRed = false;
            uncle.isRed = false;
            node = grandparent;
        }
        tree.root.isRed = false;
    }

    /** A node with two children stays, and takes over the contents of its successor, which goes instead. */
    static <K, V> void delete(TreeMap<K, V> tree, TreeNode<K, V> node) {
        if (node.left != null && node.right != null) {
            TreeNode<K, V> successor = node.neighbour(true);
            node.key = successor.key;
            node.value = successor.value;
            node = successor;
        }
        TreeNode<K, V> onlyChild = node.left != null ? node.left : node.right;
        if (onlyChild != null) {
            onlyChild.isRed = false;
        } else if (!node.isRed) {
            makeUpForBlack(tree, node);
        }
        replace(tree, node, onlyChild);
        node.left = null;
        node.right = null;
        node.parent = null;
    }

    /** Repairs the tree for the paths through this node having one black node too few. */
    private static <K, V> void makeUpForBlack(TreeMap<K, V> tree, TreeNode<K, V> node) {
        while (node.parent != null && !node.isRed) {
            TreeNode<K, V> parent = node.parent;
            boolean farSide = node == parent.left;
            TreeNode<K, V> sibling = parent.child(farSide);
            if (sibling.isRed) {
                sibling.isRed = false;
                parent.isRed = true;
                lift(tree, sibling);
                sibling = parent.child(farSide);
            }
            if (isRed(sibling.left) || isRed(sibling.right)) {
                if (!isRed(sibling.child(farSide))) {
                    sibling = sibling.child(!farSide);
                    lift(tree, sibling);
                }
                sibling.isRed = parent.isRed;
                parent.isRed = false;
                sibling.child(farSide).isRed = false;
                lift(tree, sibling);
                return;
            }
            sibling.isRed = true;
            node = parent;
        }
        node.isRed = false;
    }

    /** Builds a tree from sorted entries or keys without comparing. Only an incomplete last level is red. */
    static <K, V> TreeNode<K, V> build(Iterator<?> source, boolean givesEntries, int count, int blackLevels) {
        if (count == 0) {
            return null;
        }
        TreeNode<K, V> node = new TreeNode<K, V>();
        node.isRed = blackLevels == 0;
        node.adopt(false, RedBlack.<K, V>build(source, givesEntries, (count - 1) / 2, blackLevels - 1));
        Object item = source.next();
        node.key = givesEntries ? ((Map.Entry<K, V>) item).getKey() : (K) item;
        node.value = givesEntries ? ((Map.Entry<K, V>) item).getValue() : (V) "";
        node.adopt(true, RedBlack.<K, V>build(source, givesEntries, count / 2, blackLevels - 1));
        return node;
    }
}

final class TreeWalk<K, V> implements Iterator<Map.Entry<K, V>> {
    private final TreeMap<K, V> tree;
    private final boolean ascends;
    /** The first key not to give, if there is one. Deleting moves keys between nodes, so a node would not do. */
    private final Object stopKey;
    private TreeNode<K, V> upcoming;
    private TreeNode<K, V> lastGiven;
    private int version;

    TreeWalk(TreeMap<K, V> tree, TreeNode<K, V> start, TreeNode<K, V> stop, boolean ascends) {
        this.tree = tree;
        this.ascends = ascends;
        stopKey = stop == null ? this : stop.key;
        upcoming = start;
        version = tree.version;
    }

    public boolean hasNext() {
        return upcoming != null && upcoming.key != stopKey;
    }

    public Map.Entry<K, V> next() {
        if (upcoming == null || upcoming.key == stopKey) {
            throw new NoSuchElementException();
        }
        tree.checkUnchangedSince(version);
        lastGiven = upcoming;
        upcoming = upcoming.neighbour(ascends);
        return lastGiven;
    }

    public void remove() {
        if (lastGiven == null) {
            throw new IllegalStateException();
        }
        tree.checkUnchangedSince(version);
        if (ascends && lastGiven.left != null && lastGiven.right != null) {
            upcoming = lastGiven;
        }
        tree.deleteNode(lastGiven);
        lastGiven = null;
        version = tree.version;
    }
}
