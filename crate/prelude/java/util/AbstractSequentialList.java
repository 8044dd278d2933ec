package java.util;

public abstract class AbstractSequentialList<E> extends AbstractList<E> {
    protected AbstractSequentialList() {}

    public abstract ListIterator<E> listIterator(int index);

    public Iterator<E> iterator() {
        return listIterator();
    }

    private ListIterator<E> walkTo(int index) {
        ListIterator<E> walk = listIterator(index);
        if (!walk.hasNext()) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
        return walk;
    }

    public E get(int index) {
        return walkTo(index).next();
    }

    public E set(int index, E item) {
        ListIterator<E> walk = walkTo(index);
        E old = walk.next();
        walk.set(item);
        return old;
    }

    public void add(int index, E item) {
        listIterator(index).add(item);
    }

    public E remove(int index) {
        ListIterator<E> walk = walkTo(index);
        E old = walk.next();
        walk.remove();
        return old;
    }

    public boolean addAll(int index, Collection<? extends E> items) {
        ListIterator<E> walk = listIterator(index);
        boolean changed = false;
        for (E item : items) {
            walk.add(item);
            changed = true;
        }
        return changed;
    }
}
