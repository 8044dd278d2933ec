package java.util;

public class Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private Object[] cells;
    private int size;
    protected int capacityIncrement;

    public Vector() {
        this(10, 0);
    }

    public Vector(int capacity) {
        this(capacity, 0);
    }

    public Vector(int capacity, int capacityIncrement) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        cells = new Object[capacity];
        this.capacityIncrement = capacityIncrement;
    }

    public Vector(Collection<? extends E> items) {
        cells = Arrays.copyAsObjects(items.toArray());
        size = cells.length;
    }

    private void makeRoomFor(int needed) {
        modCount++;
        if (needed > cells.length) {
            int usual = cells.length + (capacityIncrement > 0 ? capacityIncrement : cells.length);
            cells = Arrays.copyOf(cells, Math.max(needed, usual));
        }
    }

    public void ensureCapacity(int needed) {
        if (needed > 0) {
            makeRoomFor(needed);
        }
    }

    public void trimToSize() {
        modCount++;
        cells = Arrays.copyOf(cells, size);
    }

    public void setSize(int newSize) {
        makeRoomFor(newSize);
        for (int index = newSize; index < size; index++) {
            cells[index] = null;
        }
        size = newSize;
    }

    public int capacity() {
        return cells.length;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void copyInto(Object[] target) {
        System.arraycopy(cells, 0, target, 0, size);
    }

    public Enumeration<E> elements() {
        return new Enumeration<E>() {
            private int position;

            public boolean hasMoreElements() {
                return position < size;
            }

            public E nextElement() {
                if (position >= size) {
                    throw new NoSuchElementException("Vector Enumeration");
                }
                return (E) cells[position++];
            }
        };
    }

    public boolean contains(Object item) {
        return indexOf(item, 0) >= 0;
    }

    public int indexOf(Object item) {
        return indexOf(item, 0);
    }

    public int indexOf(Object item, int from) {
        return Lists.indexOf(item, cells, from, size);
    }

    public int lastIndexOf(Object item) {
        return lastIndexOf(item, size - 1);
    }

    public int lastIndexOf(Object item, int from) {
        if (from >= size) {
            throw new IndexOutOfBoundsException(from + " >= " + size);
        }
        return Lists.lastIndexOf(item, cells, from + 1);
    }

    // The older methods and those of List word their complaints differently.

    private int belowSize(int index) {
        if (index >= size) {
            throw new ArrayIndexOutOfBoundsException(index + " >= " + size);
        }
        return index;
    }

    private int inRange(int index) {
        if (index >= size) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return index;
    }

    public E elementAt(int index) {
        return (E) cells[belowSize(index)];
    }

    public E firstElement() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return (E) cells[0];
    }

    public E lastElement() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        return (E) cells[size - 1];
    }

    public void setElementAt(E item, int index) {
        cells[belowSize(index)] = item;
    }

    public void removeElementAt(int index) {
        if (belowSize(index) < 0) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        removeRange(index, index + 1);
    }

    public void insertElementAt(E item, int index) {
        if (index > size) {
            throw new ArrayIndexOutOfBoundsException(index + " > " + size);
        }
        openGap(index, 1);
        cells[index] = item;
    }

    private void openGap(int index, int width) {
        makeRoomFor(size + width);
        System.arraycopy(cells, index, cells, index + width, size - index);
        size += width;
    }

    protected void removeRange(int from, int to) {
        modCount++;
        System.arraycopy(cells, to, cells, from, size - to);
        for (int count = to - from; count > 0; count--) {
            cells[--size] = null;
        }
    }

    public void addElement(E item) {
        makeRoomFor(size + 1);
        cells[size++] = item;
    }

    public boolean removeElement(Object item) {
        modCount++;
        int index = indexOf(item);
        if (index >= 0) {
            removeElementAt(index);
        }
        return index >= 0;
    }

    public void removeAllElements() {
        removeRange(0, size);
    }

    public Object clone() {
        try {
            Vector<E> copy = (Vector<E>) super.clone();
            copy.cells = Arrays.copyOf(cells, size);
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
        return (E) cells[inRange(index)];
    }

    public E set(int index, E item) {
        E old = (E) cells[inRange(index)];
        cells[index] = item;
        return old;
    }

    public boolean add(E item) {
        makeRoomFor(size + 1);
        cells[size++] = item;
        return true;
    }

    public void add(int index, E item) {
        insertElementAt(item, index);
    }

    public boolean remove(Object item) {
        return removeElement(item);
    }

    public E remove(int index) {
        modCount++;
        E old = (E) cells[inRange(index)];
        removeRange(index, index + 1);
        return old;
    }

    public void clear() {
        removeAllElements();
    }

    public boolean addAll(Collection<? extends E> items) {
        return insertAll(size, items);
    }

    public boolean addAll(int index, Collection<? extends E> items) {
        if (index < 0 || index > size) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return insertAll(index, items);
    }

    private boolean insertAll(int index, Collection<? extends E> items) {
        Object[] added = items.toArray();
        openGap(index, added.length);
        System.arraycopy(added, 0, cells, index, added.length);
        return added.length > 0;
    }

    boolean removeByMembership(Collection<?> items, boolean removesMembers) {
        Objects.requireNonNull(items);
        return removeIf(item -> items.contains(item) == removesMembers);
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

    NoSuchElementException beyondEnd(IndexOutOfBoundsException cause) {
        return new NoSuchElementException();
    }

    public ListIterator<E> listIterator(int index) {
        if (index < 0 || index > size) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
        return new IndexWalk<E>(this, index) {
            public void forEachRemaining(Consumer<? super E> action) {
                visitRemaining(action);
            }
        };
    }

    public Iterator<E> iterator() {
        return listIterator(0);
    }
}

public class Stack<E> extends Vector<E> {
    public Stack() {}

    public E push(E item) {
        addElement(item);
        return item;
    }

    public E pop() {
        E top = peek();
        removeElementAt(size() - 1);
        return top;
    }

    public E peek() {
        if (size() == 0) {
            throw new EmptyStackException();
        }
        return elementAt(size() - 1);
    }

    public boolean empty() {
        return size() == 0;
    }

    public int search(Object item) {
        int index = lastIndexOf(item);
        return index < 0 ? -1 : size() - index;
    }
}
