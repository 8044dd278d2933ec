package java.util;

/** Iterators notice a change only when they meet an empty cell, so the ring's layout is observable. */
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    /** At least one cell is always empty. */
    private Object[] cells;
    private int first;
    private int size;

    public ArrayDeque() {
        this(16);
    }

    public ArrayDeque(int capacity) {
        cells = new Object[Math.max(capacity, 0) + 1];
    }

    public ArrayDeque(Collection<? extends E> items) {
        this(items.size());
        items.forEach(item -> addLast(item));
    }

    /** The cell of the item with this index, which may be -1. */
    private int cellOf(int index) {
        return (first + index + cells.length) % cells.length;
    }

    private void growBy(int needed) {
        int oldLength = cells.length;
        int added = Math.max(needed, oldLength < 64 ? oldLength + 2 : oldLength / 2);
        cells = Arrays.copyOf(cells, oldLength + added);
        if (first + size >= oldLength) {
            for (int cell = oldLength - 1; cell >= first; cell--) {
                cells[cell + added] = cells[cell];
                cells[cell] = null;
            }
            first += added;
        }
    }

    public void addFirst(E item) {
        Objects.requireNonNull(item);
        first = cellOf(-1);
        cells[first] = item;
        if (++size == cells.length) {
            growBy(1);
        }
    }

    public void addLast(E item) {
        if (item == null) {
            throw new NullPointerException();
        }
        cells[(first + size) % cells.length] = item;
        if (++size == cells.length) {
            growBy(1);
        }
    }

    public boolean addAll(Collection<? extends E> items) {
        int before = size;
        int missing = size + items.size() + 1 - cells.length;
        if (missing > 0) {
            growBy(missing);
        }
        items.forEach(item -> addLast(item));
        return size > before;
    }

    public E pollFirst() {
        E item = (E) cells[first];
        if (item != null) {
            cells[first] = null;
            first = (first + 1) % cells.length;
            size--;
        }
        return item;
    }

    public E pollLast() {
        if (size == 0) {
            return null;
        }
        int cell = cellOf(--size);
        E item = (E) cells[cell];
        cells[cell] = null;
        return item;
    }

    public boolean offerFirst(E item) {
        addFirst(item);
        return true;
    }

    public boolean offerLast(E item) {
        addLast(item);
        return true;
    }

    public E removeFirst() {
        return Lists.present(pollFirst());
    }

    public E removeLast() {
        return Lists.present(pollLast());
    }

    public E getFirst() {
        return Lists.present((E) cells[first]);
    }

    public E getLast() {
        return Lists.present((E) cells[cellOf(size - 1)]);
    }

    public E peekFirst() {
        return (E) cells[first];
    }

    public E peekLast() {
        return (E) cells[cellOf(size - 1)];
    }

    public boolean add(E item) {
        addLast(item);
        return true;
    }

    public boolean offer(E item) {
        return offerLast(item);
    }

    public E remove() {
        return removeFirst();
    }

    public E poll() {
        return pollFirst();
    }

    public E element() {
        return getFirst();
    }

    public E peek() {
        return peekFirst();
    }

    public void push(E item) {
        addFirst(item);
    }

    public E pop() {
        return removeFirst();
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    private int search(Object item, int from, int step) {
        for (int index = from; item != null && index >= 0 && index < size; index += step) {
            if (item.equals(cells[cellOf(index)])) {
                return index;
            }
        }
        return -1;
    }

    /** Moves the shorter side into the gap, and tells whether that was the back. */
    private boolean closeGapAt(int gap) {
        boolean movesBack = gap >= size - 1 - gap;
        if (movesBack) {
            for (int index = gap; index < size; index++) {
                cells[cellOf(index)] = cells[cellOf(index + 1)];
            }
        } else {
            for (int index = gap; index >= 0; index--) {
                cells[cellOf(index)] = cells[cellOf(index - 1)];
            }
            first = cellOf(1);
        }
        size--;
        return movesBack;
    }

    private boolean removeIfFound(int index) {
        if (index >= 0) {
            closeGapAt(index);
        }
        return index >= 0;
    }

    public boolean contains(Object item) {
        return search(item, 0, 1) >= 0;
    }

    public boolean remove(Object item) {
        return removeFirstOccurrence(item);
    }

    public boolean removeFirstOccurrence(Object item) {
        return removeIfFound(search(item, 0, 1));
    }

    public boolean removeLastOccurrence(Object item) {
        return removeIfFound(search(item, size - 1, -1));
    }

    boolean removeByMembership(Collection<?> items, boolean removesMembers) {
        Objects.requireNonNull(items);
        return removeIf(item -> items.contains(item) == removesMembers);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        int end = cellOf(size);
        Object[] items = toArray();
        boolean[] doomed = Lists.<E>select(items, size, filter);
        if (cellOf(size) != end || size != items.length) {
            Native.refuse("changing an ArrayDeque from inside its removeIf()");
        }
        if (doomed == null) {
            return false;
        }
        size = Lists.compact(items, doomed);
        for (int index = 0; index < items.length; index++) {
            cells[cellOf(index)] = items[index];
        }
        return true;
    }

    private void checkStillEndsAt(int end) {
        if (cellOf(size) != end) {
            throw new ConcurrentModificationException();
        }
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        Object[] ring = cells;
        int end = cellOf(size);
        for (int cell = first; cell != end; cell = (cell + 1) % ring.length) {
            action.accept((E) ring[cell]);
        }
        checkStillEndsAt(end);
    }

    public void clear() {
        while (size > 0) {
            cells[cellOf(--size)] = null;
        }
        first = 0;
    }

    public Object[] toArray() {
        Object[] items = new Object[size];
        int beforeWrap = Math.min(size, cells.length - first);
        System.arraycopy(cells, first, items, 0, beforeWrap);
        System.arraycopy(cells, 0, items, beforeWrap, size - beforeWrap);
        return items;
    }

    public <T> T[] toArray(T[] target) {
        return Lists.copyInto(target, toArray(), size);
    }

    public ArrayDeque<E> clone() {
        try {
            ArrayDeque<E> copy = (ArrayDeque<E>) super.clone();
            copy.cells = cells.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            return null;
        }
    }

    public Iterator<E> iterator() {
        return new RingWalk(first, 1);
    }

    public Iterator<E> descendingIterator() {
        return new RingWalk(cellOf(size - 1), -1);
    }

    private final class RingWalk implements Iterator<E> {
        private final int step;
        private int cell;
        private int remaining = size;
        private int lastGiven = -1;

        RingWalk(int cell, int step) {
            this.cell = cell;
            this.step = step;
        }

        public boolean hasNext() {
            return remaining > 0;
        }

        public E next() {
            if (remaining == 0) {
                throw new NoSuchElementException();
            }
            if (cells[cell] == null) {
                throw new ConcurrentModificationException();
            }
            lastGiven = cell;
            cell = (cell + step + cells.length) % cells.length;
            remaining--;
            return (E) cells[lastGiven];
        }

        public void forEachRemaining(Consumer<? super E> action) {
            Objects.requireNonNull(action);
            int count = remaining;
            if (count == 0) {
                return;
            }
            remaining = 0;
            Object[] ring = cells;
            int end = endCell();
            if (ring[cell] == null || Math.floorMod(cell + step * count, ring.length) != end) {
                throw new ConcurrentModificationException();
            }
            for (int index = 0; index < count; index++) {
                action.accept((E) ring[Math.floorMod(cell + step * index, ring.length)]);
            }
            if (endCell() != end) {
                throw new ConcurrentModificationException();
            }
            lastGiven = Math.floorMod(end - step, ring.length);
        }

        private int endCell() {
            return cellOf(step > 0 ? size : -1);
        }

        public void remove() {
            if (lastGiven < 0) {
                throw new IllegalStateException();
            }
            if (cells[lastGiven] == null) {
                Native.refuse("removing through an iterator what its ArrayDeque no longer holds");
            }
            boolean movedBack = closeGapAt((lastGiven - first + cells.length) % cells.length);
            if (movedBack == (step > 0)) {
                cell = (cell - step + cells.length) % cells.length;
            }
            lastGiven = -1;
        }
    }
}
