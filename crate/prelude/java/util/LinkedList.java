package java.util;

public class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, Serializable {
    private Link<E> head;
    private Link<E> tail;
    private int size;

    private static final class Link<E> {
        E item;
        Link<E> before;
        Link<E> after;
    }

    public LinkedList() {}

    public LinkedList(Collection<? extends E> items) {
        addAll(items);
    }

    /** A successor of null means the end of the list. */
    private void insertBefore(Link<E> successor, E item) {
        Link<E> link = new Link<E>();
        link.item = item;
        connect(successor == null ? tail : successor.before, link);
        connect(link, successor);
        size++;
        modCount++;
    }

    private void connect(Link<E> earlier, Link<E> later) {
        if (earlier == null) {
            head = later;
        } else {
            earlier.after = later;
        }
        if (later == null) {
            tail = earlier;
        } else {
            later.before = earlier;
        }
    }

    private E cutOut(Link<E> link) {
        connect(link.before, link.after);
        size--;
        modCount++;
        return link.item;
    }

    private boolean cutOutIfAny(Link<E> link) {
        if (link != null) {
            cutOut(link);
        }
        return link != null;
    }

    private Link<E> linkAt(int index) {
        if (index < 0 || index >= size) {
            throw Lists.badIndex(index, size);
        }
        Link<E> link;
        if (index < size / 2) {
            link = head;
            for (int steps = index; steps > 0; steps--) {
                link = link.after;
            }
        } else {
            link = tail;
            for (int steps = size - 1 - index; steps > 0; steps--) {
                link = link.before;
            }
        }
        return link;
    }

    private Link<E> linkAfterPosition(int index) {
        return index == size ? null : linkAt(index);
    }

    private Link<E> search(Object item, boolean forwards) {
        Link<E> link = forwards ? head : tail;
        while (link != null && !(item == null ? link.item == null : item.equals(link.item))) {
            link = forwards ? link.after : link.before;
        }
        return link;
    }

    private int indexOfLink(Link<E> link) {
        int index = -1;
        for (; link != null; link = link.before) {
            index++;
        }
        return index;
    }

    public int size() {
        return size;
    }

    public E getFirst() {
        return Lists.present(head).item;
    }

    public E getLast() {
        return Lists.present(tail).item;
    }

    public E removeFirst() {
        return cutOut(Lists.present(head));
    }

    public E removeLast() {
        return cutOut(Lists.present(tail));
    }

    public void addFirst(E item) {
        insertBefore(head, item);
    }

    public void addLast(E item) {
        insertBefore(null, item);
    }

    public boolean add(E item) {
        insertBefore(null, item);
        return true;
    }

    public void add(int index, E item) {
        insertBefore(linkAfterPosition(index), item);
    }

    public boolean addAll(Collection<? extends E> items) {
        return addAll(size, items);
    }

    public boolean addAll(int index, Collection<? extends E> items) {
        Link<E> successor = linkAfterPosition(index);
        Object[] added = items.toArray();
        for (Object item : added) {
            insertBefore(successor, (E) item);
        }
        return added.length > 0;
    }

    public boolean contains(Object item) {
        return search(item, true) != null;
    }

    public int indexOf(Object item) {
        return indexOfLink(search(item, true));
    }

    public int lastIndexOf(Object item) {
        return indexOfLink(search(item, false));
    }

    public boolean remove(Object item) {
        return cutOutIfAny(search(item, true));
    }

    public boolean removeFirstOccurrence(Object item) {
        return remove(item);
    }

    public boolean removeLastOccurrence(Object item) {
        return cutOutIfAny(search(item, false));
    }

    public E remove(int index) {
        return cutOut(linkAt(index));
    }

    public E get(int index) {
        return linkAt(index).item;
    }

    public E set(int index, E item) {
        Link<E> link = linkAt(index);
        E old = link.item;
        link.item = item;
        return old;
    }

    public void clear() {
        head = null;
        tail = null;
        size = 0;
        modCount++;
    }

    public E peek() {
        return head == null ? null : head.item;
    }

    public E peekFirst() {
        return head == null ? null : head.item;
    }

    public E peekLast() {
        return tail == null ? null : tail.item;
    }

    public E poll() {
        return head == null ? null : cutOut(head);
    }

    public E pollFirst() {
        return head == null ? null : cutOut(head);
    }

    public E pollLast() {
        return tail == null ? null : cutOut(tail);
    }

    public E element() {
        return getFirst();
    }

    public E remove() {
        return removeFirst();
    }

    public boolean offer(E item) {
        return add(item);
    }

    public boolean offerFirst(E item) {
        addFirst(item);
        return true;
    }

    public boolean offerLast(E item) {
        addLast(item);
        return true;
    }

    public void push(E item) {
        addFirst(item);
    }

    public E pop() {
        return removeFirst();
    }

    public Object[] toArray() {
        Object[] items = new Object[size];
        int index = 0;
        for (Link<E> link = head; link != null; link = link.after) {
            items[index++] = link.item;
        }
        return items;
    }

    public Object clone() {
        try {
            LinkedList<E> copy = (LinkedList<E>) super.clone();
            copy.head = null;
            copy.tail = null;
            copy.size = 0;
            for (Link<E> link = head; link != null; link = link.after) {
                copy.add(link.item);
            }
            return copy;
        } catch (CloneNotSupportedException impossible) {
            return null;
        }
    }

    public ListIterator<E> listIterator(int index) {
        return new LinkWalk(index);
    }

    public Iterator<E> descendingIterator() {
        LinkWalk walk = new LinkWalk(size);
        return new Iterator<E>() {
            public boolean hasNext() {
                return walk.hasPrevious();
            }

            public E next() {
                return walk.previous();
            }

            public void remove() {
                walk.remove();
            }
        };
    }

    private final class LinkWalk implements ListIterator<E> {
        private Link<E> upcoming;
        private Link<E> lastGiven;
        private int position;
        private int version = modCount;

        LinkWalk(int position) {
            upcoming = linkAfterPosition(position);
            this.position = position;
        }

        public boolean hasNext() {
            return position < size;
        }

        public boolean hasPrevious() {
            return position > 0;
        }

        public int nextIndex() {
            return position;
        }

        public int previousIndex() {
            return position - 1;
        }

        public E next() {
            if (modCount != version) {
                throw new ConcurrentModificationException();
            }
            if (upcoming == null) {
                throw new NoSuchElementException();
            }
            lastGiven = upcoming;
            upcoming = upcoming.after;
            position++;
            return lastGiven.item;
        }

        public E previous() {
            checkUnchangedSince(version);
            upcoming = Lists.present(upcoming == null ? tail : upcoming.before);
            lastGiven = upcoming;
            position--;
            return lastGiven.item;
        }

        public void remove() {
            checkUnchangedSince(version);
            if (lastGiven == null) {
                throw new IllegalStateException();
            }
            if (lastGiven == upcoming) {
                upcoming = upcoming.after;
            } else {
                position--;
            }
            cutOut(lastGiven);
            lastGiven = null;
            version = modCount;
        }

        public void set(E item) {
            if (lastGiven == null) {
                throw new IllegalStateException();
            }
            checkUnchangedSince(version);
            lastGiven.item = item;
        }

        public void add(E item) {
            checkUnchangedSince(version);
            insertBefore(upcoming, item);
            lastGiven = null;
            position++;
            version = modCount;
        }

        public void forEachRemaining(Consumer<? super E> action) {
            Objects.requireNonNull(action);
            while (hasNext()) {
                action.accept(next());
            }
            checkUnchangedSince(version);
        }
    }
}
