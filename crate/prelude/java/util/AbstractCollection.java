package java.util;

public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {}

    public abstract Iterator<E> iterator();

    public abstract int size();

    public boolean isEmpty() {
        return size() == 0;
    }

    public boolean contains(Object item) {
        return walkPast(item) != null;
    }

    /** An iterator that has just given the first match, or null if there is none. */
    private Iterator<E> walkPast(Object item) {
        for (Iterator<E> walk = iterator(); walk.hasNext(); ) {
            Object candidate = walk.next();
            if (item == null ? candidate == null : item.equals(candidate)) {
                return walk;
            }
        }
        return null;
    }

    public Object[] toArray() {
        Object[] items = new Object[size()];
        int count = 0;
        for (E item : this) {
            if (count == items.length) {
                items = Arrays.copyOf(items, 2 * count + 1);
            }
            items[count++] = item;
        }
        return count == items.length ? items : Arrays.copyOf(items, count);
    }

    public <T> T[] toArray(T[] target) {
        Object[] items = toArray();
        T[] result = target.length < items.length ? Arrays.copyOf(target, items.length) : target;
        for (int index = 0; index < items.length; index++) {
            result[index] = (T) items[index];
        }
        if (result.length > items.length) {
            result[items.length] = null;
        }
        return result;
    }

    public boolean add(E item) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object item) {
        Iterator<E> walk = walkPast(item);
        if (walk != null) {
            walk.remove();
        }
        return walk != null;
    }

    public boolean containsAll(Collection<?> items) {
        for (Object item : items) {
            if (!contains(item)) {
                return false;
            }
        }
        return true;
    }

    public boolean addAll(Collection<? extends E> items) {
        boolean changed = false;
        for (E item : items) {
            changed |= add(item);
        }
        return changed;
    }

    public boolean removeAll(Collection<?> items) {
        return removeByMembership(items, true);
    }

    public boolean retainAll(Collection<?> items) {
        return removeByMembership(items, false);
    }

    boolean removeByMembership(Collection<?> items, boolean removesMembers) {
        Objects.requireNonNull(items);
        boolean changed = false;
        for (Iterator<E> walk = iterator(); walk.hasNext(); ) {
            if (items.contains(walk.next()) == removesMembers) {
                walk.remove();
                changed = true;
            }
        }
        return changed;
    }

    public void clear() {
        for (Iterator<E> walk = iterator(); walk.hasNext(); ) {
            walk.next();
            walk.remove();
        }
    }

    public String toString() {
        StringBuilder text = new StringBuilder("[");
        String separator = "";
        for (Object item : this) {
            text.append(separator).append(item == this ? "(this Collection)" : item);
            separator = ", ";
        }
        return text.append(']').toString();
    }
}
