package java.util;

public interface Collection<E> extends Iterable<E> {
    int size();

    boolean isEmpty();

    boolean contains(Object item);

    Iterator<E> iterator();

    Object[] toArray();

    <T> T[] toArray(T[] target);

    boolean add(E item);

    boolean remove(Object item);

    boolean containsAll(Collection<?> items);

    boolean addAll(Collection<? extends E> items);

    boolean removeAll(Collection<?> items);

    boolean retainAll(Collection<?> items);

    void clear();

    boolean equals(Object other);

    int hashCode();

    default <T> T[] toArray(IntFunction<T[]> generator) {
        return toArray(generator.apply(0));
    }

    default boolean removeIf(Predicate<? super E> filter) {
        Objects.requireNonNull(filter);
        boolean changed = false;
        for (Iterator<E> walk = iterator(); walk.hasNext(); ) {
            if (filter.test(walk.next())) {
                walk.remove();
                changed = true;
            }
        }
        return changed;
    }
}
