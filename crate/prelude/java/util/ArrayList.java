package java.util;

public class ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private Object[] cells;
    private int size;
    /** A list made without a capacity jumps to ten cells when it first grows. */
    private boolean awaitsFirstCells;

    public ArrayList() {
        cells = new Object[0];
        awaitsFirstCells = true;
    }

    public ArrayList(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        cells = new Object[capacity];
    }

    public ArrayList(Collection<? extends E> items) {
        cells = Arrays.copyAsObjects(items.toArray());
        size = cells.length;
    }

    private void grow(int needed) {
        int usual = awaitsFirstCells ? 10 : cells.length + cells.length / 2;
        cells = Arrays.copyOf(cells, Math.max(needed, usual));
        awaitsFirstCells = false;
    }

    public void ensureCapacity(int needed) {
        if (needed > (awaitsFirstCells ? 10 : cells.length)) {
            modCount++;
            grow(needed);
        }
    }

    public void trimToSize() {
        modCount++;
        cells = Arrays.copyOf(cells, size);
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean contains(Object item) {
        return indexOf(item) >= 0;
    }

    public int indexOf(Object item) {
        return Lists.indexOf(item, cells, 0, size);
    }

    public int lastIndexOf(Object item) {
        return Lists.lastIndexOf(item, cells, size);
    }

    public Object clone() {
        try {
            ArrayList<E> copy = (ArrayList<E>) super.clone();
            copy.cells = Arrays.copyOf(cells, size);
            copy.awaitsFirstCells = false;
            return copy;
        } catch (CloneNotSupportedException impossible) {
            return null;
        }
    }

    public Object[] toArray() {
        return Arrays.copyOf(cells, size);
    }

    public <T> T[] toArray(T[] target) {
        return Lists.copyInto(target, cells, size);
    }

    public E get(int index) {
        if (index < 0 || index >= size) {
            throw Objects.outOfBounds(index, size);
        }
        return (E) cells[index];
    }

    public E set(int index, E item) {
        if (index < 0 || index >= size) {
            throw Objects.outOfBounds(index, size);
        }
        E old = (E) cells[index];
        cells[index] = item;
        return old;
    }

    public boolean add(E item) {
        modCount++;
        if (size == cells.length) {
            grow(size + 1);
        }
        cells[size++] = item;
        return true;
    }

    public void add(int index, E item) {
        Lists.checkPosition(index, size);
        openGap(index, 1);
        cells[index] = item;
    }

    public boolean addAll(Collection<? extends E> items) {
        Object[] added = items.toArray();
        return insertCells(size, added);
    }

    public boolean addAll(int index, Collection<? extends E> items) {
        Lists.checkPosition(index, size);
        return insertCells(index, items.toArray());
    }

    private boolean insertCells(int index, Object[] added) {
        openGap(index, added.length);
        System.arraycopy(added, 0, cells, index, added.length);
        return added.length > 0;
    }

    private void openGap(int index, int width) {
        modCount++;
        if (size + width > cells.length) {
            grow(size + width);
        }
        System.arraycopy(cells, index, cells, index + width, size - index);
        size += width;
    }

    private void closeGap(int from, int to) {
        modCount++;
        System.arraycopy(cells, to, cells, from, size - to);
        for (int count = to - from; count > 0; count--) {
            cells[--size] = null;
        }
    }

    public E remove(int index) {
        if (index < 0 || index >= size) {
            throw Objects.outOfBounds(index, size);
        }
        E old = (E) cells[index];
        closeGap(index, index + 1);
        return old;
    }

    public boolean remove(Object item) {
        int index = Lists.indexOf(item, cells, 0, size);
        if (index >= 0) {
            closeGap(index, index + 1);
        }
        return index >= 0;
    }

    public void clear() {
        closeGap(0, size);
    }

    protected void removeRange(int from, int to) {
        if (from > to) {
            throw new IndexOutOfBoundsException("From Index: " + from + " > To Index: " + to);
        }
        closeGap(from, to);
    }

    boolean removeByMembership(Collection<?> items, boolean removesMembers) {
        return removeByMembership(items, removesMembers, 0, size);
    }

    final boolean removeByMembership(Collection<?> items, boolean removesMembers, int from, int to) {
        Objects.requireNonNull(items);
        int kept = from;
        int index = from;
        try {
            for (; index < to; index++) {
                if (items.contains(cells[index]) != removesMembers) {
                    cells[kept++] = cells[index];
                }
            }
        } finally {
            // What was removed before contains() threw stays removed.
            if (kept < index) {
                closeGap(kept, index);
            }
        }
        return kept < to;
    }

    public boolean removeIf(Predicate<? super E> filter) {
        int version = modCount;
        boolean[] doomed = Lists.<E>select(cells, size, filter);
        checkUnchangedSince(version);
        if (doomed == null) {
            return false;
        }
        modCount++;
        size = Lists.compact(cells, doomed);
        return true;
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int version = modCount;
        for (int index = 0; index < size; index++) {
            action.accept((E) cells[index]);
            checkUnchangedSince(version);
        }
    }

    public void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        int version = modCount;
        for (int index = 0; index < size; index++) {
            cells[index] = operator.apply((E) cells[index]);
            checkUnchangedSince(version);
        }
        modCount++;
    }

    public void sort(Comparator<? super E> order) {
        int version = modCount;
        RunSorter.sort(cells, 0, size, order);
        checkUnchangedSince(version);
        modCount++;
    }

    public boolean equals(Object other) {
        if (other != null && other.getClass() == new ArrayList<E>().getClass() && ((List<?>) other).size() != size) {
            return false;
        }
        return super.equals(other);
    }

    boolean sameItem(Object item, Object counterpart) {
        return Objects.equals(item, counterpart);
    }

    NoSuchElementException beyondEnd(IndexOutOfBoundsException cause) {
        return new NoSuchElementException();
    }

    public Iterator<E> iterator() {
        return new CellWalk(0);
    }

    public ListIterator<E> listIterator() {
        return new CellWalk(0);
    }

    public ListIterator<E> listIterator(int index) {
        Lists.checkPosition(index, size);
        return new CellWalk(index);
    }

    /** Reads the cells directly, since most loops over a list come through here. */
    private final class CellWalk extends IndexWalk<E> {
        CellWalk(int position) {
            super(ArrayList.this, position);
        }

        public boolean hasNext() {
            return position != size;
        }

        public E next() {
            if (modCount != version) {
                throw new ConcurrentModificationException();
            }
            if (position >= size) {
                throw new NoSuchElementException();
            }
            lastGiven = position;
            return (E) cells[position++];
        }

        public void forEachRemaining(Consumer<? super E> action) {
            visitRemaining(action);
        }
    }
}
