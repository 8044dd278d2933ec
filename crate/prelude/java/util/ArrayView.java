package java.util;

/** What Arrays.asList gives. */
final class ArrayView<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private static final String NAME_IN_JDK = "java.util.Arrays$ArrayList";

    private final Object[] cells;

    ArrayView(Object[] cells) {
        this.cells = cells;
    }

    public int size() {
        return cells.length;
    }

    public E get(int index) {
        return (E) cells[index];
    }

    public E set(int index, E item) {
        E old = (E) cells[index];
        cells[index] = item;
        return old;
    }

    public Object[] toArray() {
        return Arrays.copyAsObjects(cells);
    }

    public <T> T[] toArray(T[] target) {
        return Lists.copyInto(target, cells, cells.length);
    }

    public void sort(Comparator<? super E> order) {
        RunSorter.sort(cells, 0, cells.length, order);
    }

    public Iterator<E> iterator() {
        return new ArrayWalk<E>(cells);
    }
}

class ArrayWalk<E> implements Iterator<E> {
    final Object[] items;
    int position;

    ArrayWalk(Object[] items) {
        this.items = items;
    }

    public boolean hasNext() {
        return position < items.length;
    }

    public E next() {
        if (position >= items.length) {
            throw new NoSuchElementException();
        }
        return (E) items[position++];
    }
}
