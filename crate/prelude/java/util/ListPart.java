package java.util;

/** A sublist, which works through the list that it was cut from. */
class ListPart<E> extends AbstractList<E> {
    private final AbstractList<E> whole;
    /** The sublist that this one was cut from, if any. Its length follows the changes made here. */
    private ListPart<E> outer;
    private final int offset;
    private int length;

    ListPart(AbstractList<E> whole, int from, int to) {
        this.whole = whole;
        offset = from;
        length = to - from;
        modCount = whole.modCount;
    }

    static <E> ListPart<E> of(AbstractList<E> whole, int from, int to) {
        if (whole instanceof RandomAccess) {
            return new IndexedListPart<E>(whole, from, to);
        }
        return new ListPart<E>(whole, from, to);
    }

    public List<E> subList(int from, int to) {
        Lists.checkRange(from, to, length);
        ListPart<E> part = of(whole, offset + from, offset + to);
        part.outer = this;
        if (whole instanceof ArrayList) {
            part.modCount = modCount;
        }
        return part;
    }

    private void noteChange(int growth) {
        for (ListPart<E> part = this; part != null; part = part.outer) {
            part.length += growth;
            part.modCount = whole.modCount;
        }
    }

    private int indexInWhole(int index) {
        Objects.checkIndex(index, length);
        whole.checkUnchangedSince(modCount);
        return offset + index;
    }

    public int size() {
        whole.checkUnchangedSince(modCount);
        return length;
    }

    public E get(int index) {
        return whole.get(indexInWhole(index));
    }

    public E set(int index, E item) {
        return whole.set(indexInWhole(index), item);
    }

    public void add(int index, E item) {
        Lists.checkPosition(index, length);
        whole.checkUnchangedSince(modCount);
        whole.add(offset + index, item);
        noteChange(1);
    }

    public E remove(int index) {
        E old = whole.remove(indexInWhole(index));
        noteChange(-1);
        return old;
    }

    protected void removeRange(int from, int to) {
        whole.checkUnchangedSince(modCount);
        whole.removeRange(offset + from, offset + to);
        noteChange(from - to);
    }

    public boolean addAll(Collection<? extends E> items) {
        return addAll(length, items);
    }

    public boolean addAll(int index, Collection<? extends E> items) {
        Lists.checkPosition(index, length);
        int count = items.size();
        if (count == 0) {
            return false;
        }
        whole.checkUnchangedSince(modCount);
        whole.addAll(offset + index, items);
        noteChange(count);
        return true;
    }

    boolean removeByMembership(Collection<?> items, boolean removesMembers) {
        if (!(whole instanceof ArrayList)) {
            return super.removeByMembership(items, removesMembers);
        }
        int outside = whole.size() - size();
        boolean changed = ((ArrayList<E>) whole).removeByMembership(items, removesMembers, offset, offset + length);
        noteChange(whole.size() - outside - length);
        return changed;
    }

    public void replaceAll(UnaryOperator<E> operator) {
        if (whole instanceof ArrayList && modCount != whole.modCount) {
            Native.refuse("replaceAll() on a sublist whose list has changed");
        }
        super.replaceAll(operator);
    }

    boolean sameItem(Object item, Object counterpart) {
        return whole instanceof ArrayList ? Objects.equals(item, counterpart) : super.sameItem(item, counterpart);
    }

    public Iterator<E> iterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        Lists.checkPosition(index, size());
        return new PartWalk(whole.listIterator(offset + index));
    }

    private final class PartWalk implements ListIterator<E> {
        private final ListIterator<E> inWhole;

        PartWalk(ListIterator<E> inWhole) {
            this.inWhole = inWhole;
        }

        public boolean hasNext() {
            return whole instanceof ArrayList ? nextIndex() != length : nextIndex() < length;
        }

        public boolean hasPrevious() {
            return nextIndex() > 0;
        }

        public int nextIndex() {
            return inWhole.nextIndex() - offset;
        }

        public int previousIndex() {
            return nextIndex() - 1;
        }

        public E next() {
            checkThereIsMore(nextIndex() < length);
            return inWhole.next();
        }

        public E previous() {
            checkThereIsMore(hasPrevious());
            return inWhole.previous();
        }

        private void checkThereIsMore(boolean hasMore) {
            if (hasMore) {
                return;
            }
            if (whole instanceof ArrayList) {
                // An ArrayList reports a change before it reports the end.
                ((IndexWalk<E>) inWhole).checkUnchanged();
            }
            throw new NoSuchElementException();
        }

        public void remove() {
            inWhole.remove();
            noteChange(-1);
        }

        public void set(E item) {
            inWhole.set(item);
        }

        public void add(E item) {
            inWhole.add(item);
            noteChange(1);
        }
    }
}

final class IndexedListPart<E> extends ListPart<E> implements RandomAccess {
    IndexedListPart(AbstractList<E> whole, int from, int to) {
        super(whole, from, to);
    }
}
