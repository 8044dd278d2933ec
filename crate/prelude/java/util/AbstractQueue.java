package java.util;

public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
    protected AbstractQueue() {}

    public boolean add(E item) {
        if (!offer(item)) {
            throw new IllegalStateException("Queue full");
        }
        return true;
    }

    public E remove() {
        return Lists.present(poll());
    }

    public E element() {
        return Lists.present(peek());
    }

    public void clear() {
        while (poll() != null) {}
    }

    public boolean addAll(Collection<? extends E> items) {
        if (Objects.requireNonNull(items) == this) {
            throw new IllegalArgumentException();
        }
        return super.addAll(items);
    }
}
