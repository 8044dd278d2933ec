package java.util;

/** A binary heap, whose layout shows in printing and iterating. */
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
    private Object[] cells;
    private int size;
    private int version;
    private final Comparator<? super E> order;

    public PriorityQueue() {
        this(11, null);
    }

    public PriorityQueue(int capacity) {
        this(capacity, null);
    }

    public PriorityQueue(Comparator<? super E> order) {
        this(11, order);
    }

    public PriorityQueue(int capacity, Comparator<? super E> order) {
        if (capacity < 1) {
            throw new IllegalArgumentException();
        }
        cells = new Object[capacity];
        this.order = order;
    }

    public PriorityQueue(Collection<? extends E> items) {
        if (items instanceof SortedSet) {
            order = ((SortedSet<E>) items).comparator();
        } else {
            order = items instanceof PriorityQueue ? ((PriorityQueue<E>) items).comparator() : null;
        }
        cells = Arrays.copyAsObjects(items.toArray());
        size = cells.length;
        if (size == 1 || order != null) {
            for (Object item : cells) {
                Objects.requireNonNull(item);
            }
        }
        if (!(items instanceof SortedSet || items instanceof PriorityQueue)) {
            restoreHeap();
        }
    }

    public PriorityQueue(PriorityQueue<? extends E> items) {
        this((Collection<? extends E>) items);
    }

    public PriorityQueue(SortedSet<? extends E> items) {
        this((Collection<? extends E>) items);
    }

    private int compareItems(Object left, Object right) {
        return order == null ? ((Comparable<Object>) left).compareTo(right) : order.compare((E) left, (E) right);
    }

    private void riseFrom(int hole, Object item) {
        while (hole > 0 && compareItems(item, cells[(hole - 1) / 2]) < 0) {
            cells[hole] = cells[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        cells[hole] = item;
    }

    private void sinkFrom(int hole, Object item) {
        for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && compareItems(cells[child], cells[child + 1]) > 0) {
                child++;
            }
            if (compareItems(item, cells[child]) <= 0) {
                break;
            }
            cells[hole] = cells[child];
            hole = child;
        }
        cells[hole] = item;
    }

    private void restoreHeap() {
        for (int parent = size / 2 - 1; parent >= 0; parent--) {
            sinkFrom(parent, cells[parent]);
        }
    }

    public boolean add(E item) {
        return offer(item);
    }

    public boolean offer(E item) {
        Objects.requireNonNull(item);
        version++;
        // Even the first item must be comparable, though there is nothing to compare it with.
        Object checked = order == null ? (Object) (Comparable<?>) item : item;
        if (size == cells.length) {
            cells = Arrays.copyOf(cells, size < 64 ? 2 * size + 2 : size + size / 2);
        }
        riseFrom(size, checked);
        size++;
        return true;
    }

    public E peek() {
        return size == 0 ? null : (E) cells[0];
    }

    public E poll() {
        if (size == 0) {
            return null;
        }
        E least = (E) cells[0];
        removeCell(0);
        return least;
    }

    /** Fills the hole with the last item. Gives that item if it rose to before the hole, and otherwise null. */
    private E removeCell(int hole) {
        version++;
        E last = (E) cells[--size];
        cells[size] = null;
        if (hole == size) {
            return null;
        }
        sinkFrom(hole, last);
        if (cells[hole] != last) {
            return null;
        }
        riseFrom(hole, last);
        return cells[hole] == last ? null : last;
    }

    public boolean contains(Object item) {
        return Lists.indexOf(item, cells, 0, size) >= 0;
    }

    public boolean remove(Object item) {
        int index = Lists.indexOf(item, cells, 0, size);
        if (index >= 0) {
            removeCell(index);
        }
        return index >= 0;
    }

    public int size() {
        return size;
    }

    public void clear() {
        version++;
        while (size > 0) {
            cells[--size] = null;
        }
    }

    public Comparator<? super E> comparator() {
        return order;
    }

    public Object[] toArray() {
        return Arrays.copyOf(cells, size);
    }

    public <T> T[] toArray(T[] target) {
        return Lists.copyInto(target, cells, size);
    }

    private void checkUnchangedSince(int earlierVersion) {
        if (version != earlierVersion) {
            throw new ConcurrentModificationException();
        }
    }

    boolean removeByMembership(Collection<?> items, boolean removesMembers) {
        Objects.requireNonNull(items);
        return removeIf(item -> items.contains(item) == removesMembers);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        Objects.requireNonNull(filter);
        int before = ++version;
        boolean[] doomed = Lists.<E>select(cells, size, filter);
        checkUnchangedSince(before);
        if (doomed == null) {
            return false;
        }
        size = Lists.compact(cells, doomed);
        restoreHeap();
        return true;
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int before = version;
        Object[] heap = cells;
        for (int index = 0, end = size; index < end; index++) {
            action.accept((E) heap[index]);
        }
        checkUnchangedSince(before);
    }

    public Iterator<E> iterator() {
        return new HeapWalk();
    }

    private final class HeapWalk implements Iterator<E> {
        /** Items that a removal moved to where the walk has already been. They are given last. */
        private final ArrayDeque<E> overtaken = new ArrayDeque<E>(0);
        private int position;
        private E lastGiven;
        private boolean gaveOvertaken;
        private int knownVersion = version;

        public boolean hasNext() {
            return position < size || !overtaken.isEmpty();
        }

        public E next() {
            checkUnchangedSince(knownVersion);
            E item = position < size ? (E) cells[position] : overtaken.removeFirst();
            gaveOvertaken = position >= size;
            if (!gaveOvertaken) {
                position++;
            }
            lastGiven = item;
            return item;
        }

        public void remove() {
            checkUnchangedSince(knownVersion);
            if (lastGiven == null) {
                throw new IllegalStateException();
            }
            if (gaveOvertaken) {
                int index = 0;
                while (cells[index] != lastGiven) {
                    index++;
                }
                removeCell(index);
            } else {
                E risen = removeCell(position - 1);
                if (risen == null) {
                    position--;
                } else {
                    overtaken.addLast(risen);
                }
            }
            lastGiven = null;
            knownVersion = version;
        }
    }
}
