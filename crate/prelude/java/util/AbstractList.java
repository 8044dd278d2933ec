package java.util;

public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    protected transient int modCount;

    protected AbstractList() {}

    public abstract E get(int index);

    public boolean add(E item) {
        add(size(), item);
        return true;
    }

    public E set(int index, E item) {
        throw new UnsupportedOperationException();
    }

    public void add(int index, E item) {
        throw new UnsupportedOperationException();
    }

    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    public int indexOf(Object item) {
        for (ListIterator<E> walk = listIterator(); walk.hasNext(); ) {
            if (item == null ? walk.next() == null : item.equals(walk.next())) {
                return walk.previousIndex();
            }
        }
        return -1;
    }

    public int lastIndexOf(Object item) {
        for (ListIterator<E> walk = listIterator(size()); walk.hasPrevious(); ) {
            if (item == null ? walk.previous() == null : item.equals(walk.previous())) {
                return walk.nextIndex();
            }
        }
        return -1;
    }

    public void clear() {
        removeRange(0, size());
    }

    public boolean addAll(int index, Collection<? extends E> items) {
        Lists.checkPosition(index, size());
        int position = index;
        for (E item : items) {
            add(position++, item);
        }
        return position != index;
    }

    public Iterator<E> iterator() {
        return new IndexWalk<E>(this, 0);
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        Lists.checkPosition(index, size());
        return new IndexWalk<E>(this, index);
    }

    public List<E> subList(int from, int to) {
        Lists.checkRange(from, to, size());
        return ListPart.of(this, from, to);
    }

    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof List)) {
            return false;
        }
        Iterator<E> mine = listIterator();
        Iterator<?> theirs = ((List<?>) other).listIterator();
        while (mine.hasNext() && theirs.hasNext()) {
            Object item = mine.next();
            Object counterpart = theirs.next();
            if (!sameItem(item, counterpart)) {
                return false;
            }
        }
        return !mine.hasNext() && !theirs.hasNext();
    }

    /** Some lists ask equals() even about one and the same object, and some do not. */
    boolean sameItem(Object item, Object counterpart) {
        return item == null ? counterpart == null : item.equals(counterpart);
    }

    public int hashCode() {
        int hash = 1;
        for (E item : this) {
            hash = 31 * hash + Objects.hashCode(item);
        }
        return hash;
    }

    protected void removeRange(int from, int to) {
        ListIterator<E> walk = listIterator(from);
        for (int index = from; index < to; index++) {
            walk.next();
            walk.remove();
        }
    }

    final void checkUnchangedSince(int version) {
        if (modCount != version) {
            throw new ConcurrentModificationException();
        }
    }

    /** What an iterator throws when it is asked to go beyond an end. */
    NoSuchElementException beyondEnd(IndexOutOfBoundsException cause) {
        return new NoSuchElementException(cause);
    }
}

/** Iterates over any list by its indexes. */
class IndexWalk<E> implements ListIterator<E> {
    private final AbstractList<E> list;
    int position;
    int lastGiven = -1;
    int version;

    IndexWalk(AbstractList<E> list, int position) {
        this.list = list;
        this.position = position;
        version = list.modCount;
    }

    public boolean hasNext() {
        return position != list.size();
    }

    public boolean hasPrevious() {
        return position != 0;
    }

    public int nextIndex() {
        return position;
    }

    public int previousIndex() {
        return position - 1;
    }

    public E next() {
        E item = give(position);
        position++;
        return item;
    }

    public E previous() {
        E item = give(position - 1);
        position--;
        return item;
    }

    private E give(int index) {
        list.checkUnchangedSince(version);
        try {
            E item = list.get(index);
            lastGiven = index;
            return item;
        } catch (IndexOutOfBoundsException cause) {
            throw list.beyondEnd(cause);
        }
    }

    public void remove() {
        checkHasGiven();
        list.remove(lastGiven);
        position = lastGiven;
        lastGiven = -1;
        version = list.modCount;
    }

    public void set(E item) {
        checkHasGiven();
        list.set(lastGiven, item);
        version = list.modCount;
    }

    public void add(E item) {
        list.checkUnchangedSince(version);
        list.add(position, item);
        position++;
        lastGiven = -1;
        version = list.modCount;
    }

    /** The forEachRemaining of ArrayList and Vector, which moves the iterator only at the end. */
    final void visitRemaining(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int index = position;
        if (index >= list.size()) {
            return;
        }
        while (index < list.size() && list.modCount == version) {
            action.accept(list.get(index++));
        }
        position = index;
        lastGiven = index - 1;
        checkUnchanged();
    }

    void checkUnchanged() {
        list.checkUnchangedSince(version);
    }

    private void checkHasGiven() {
        if (lastGiven < 0) {
            throw new IllegalStateException();
        }
        list.checkUnchangedSince(version);
    }
}
