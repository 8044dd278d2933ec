package java.util;

/** What List.of gives. */
abstract class ImmutableList<E> extends ReadOnlyCollection<E> implements List<E>, RandomAccess {
    private static final ImmutableList<?> EMPTY = new Other<Object>(new Object[0]);

    private final Object[] cells;
    final boolean isPart;

    private ImmutableList(Object[] cells, boolean isPart) {
        this.cells = cells;
        this.isPart = isPart;
    }

    /** The JDK has three classes, whose names show in messages. */
    private static final class OneOrTwo<E> extends ImmutableList<E> {
        private static final String NAME_IN_JDK = "java.util.ImmutableCollections$List12";

        OneOrTwo(Object[] cells) {
            super(cells, false);
        }
    }

    private static final class Other<E> extends ImmutableList<E> {
        private static final String NAME_IN_JDK = "java.util.ImmutableCollections$ListN";

        Other(Object[] cells) {
            super(cells, false);
        }
    }

    private static final class Part<E> extends ImmutableList<E> {
        private static final String NAME_IN_JDK = "java.util.ImmutableCollections$SubList";

        Part(Object[] cells) {
            super(cells, true);
        }
    }

    static <E> List<E> holding(Object[] items) {
        for (Object item : items) {
            Objects.requireNonNull(item);
        }
        if (items.length == 0) {
            return (List<E>) EMPTY;
        }
        return items.length <= 2 ? new OneOrTwo<E>(items) : new Other<E>(items);
    }

    public int size() {
        return cells.length;
    }

    /** The complaint about a bad index depends on the kind of list. */
    public E get(int index) {
        if (index < 0 || index >= cells.length) {
            if (isPart) {
                throw Objects.outOfBounds(index, cells.length);
            }
            if (cells.length == 1 || cells.length == 2) {
                throw badIndex(index);
            }
        }
        return (E) cells[index];
    }

    private IndexOutOfBoundsException badIndex(int index) {
        return new IndexOutOfBoundsException("Index: " + index + " Size: " + cells.length);
    }

    public boolean contains(Object item) {
        return indexOf(item) >= 0;
    }

    public int indexOf(Object item) {
        return Lists.indexOf(Objects.requireNonNull(item), cells, 0, cells.length);
    }

    public int lastIndexOf(Object item) {
        return Lists.lastIndexOf(Objects.requireNonNull(item), cells, cells.length);
    }

    public Object[] toArray() {
        return cells.clone();
    }

    public Iterator<E> iterator() {
        return new ReadOnlyWalk<E>(new ArrayWalk<E>(cells));
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        if (index < 0 || index > cells.length) {
            throw badIndex(index);
        }
        return new ImmutableListWalk<E>(cells, index);
    }

    public List<E> subList(int from, int to) {
        Lists.checkRange(from, to, cells.length);
        return new Part<E>(Arrays.copyOfRange(cells, from, to));
    }

    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof List)) {
            return false;
        }
        Iterator<?> theirs = ((List<?>) other).iterator();
        for (Object item : cells) {
            if (!theirs.hasNext() || !Objects.equals(item, theirs.next())) {
                return false;
            }
        }
        return !theirs.hasNext();
    }

    public int hashCode() {
        return Objects.hash(cells);
    }

    public E set(int index, E item) {
        throw new UnsupportedOperationException();
    }

    public void add(int index, E item) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(int index, Collection<? extends E> items) {
        throw new UnsupportedOperationException();
    }

    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    public void sort(Comparator<? super E> order) {
        throw new UnsupportedOperationException();
    }
}

final class ImmutableListWalk<E> extends ArrayWalk<E> implements ListIterator<E> {
    ImmutableListWalk(Object[] items, int position) {
        super(items);
        this.position = position;
    }

    public boolean hasPrevious() {
        return position > 0;
    }

    public E previous() {
        if (position == 0) {
            throw new NoSuchElementException();
        }
        return (E) items[--position];
    }

    public int nextIndex() {
        return position;
    }

    public int previousIndex() {
        return position - 1;
    }

    public void remove() {
        throw new UnsupportedOperationException();
    }

    public void set(E item) {
        throw new UnsupportedOperationException();
    }

    public void add(E item) {
        throw new UnsupportedOperationException();
    }
}
