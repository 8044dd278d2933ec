package java.util;

public interface List<E> extends Collection<E> {
    boolean addAll(int index, Collection<? extends E> items);

    E get(int index);

    E set(int index, E item);

    void add(int index, E item);

    E remove(int index);

    int indexOf(Object item);

    int lastIndexOf(Object item);

    ListIterator<E> listIterator();

    ListIterator<E> listIterator(int index);

    List<E> subList(int from, int to);

    default void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        for (ListIterator<E> walk = listIterator(); walk.hasNext(); ) {
            walk.set(operator.apply(walk.next()));
        }
    }

    default void sort(Comparator<? super E> order) {
        Object[] items = toArray();
        RunSorter.sort(items, 0, items.length, order);
        Lists.overwrite(this, items);
    }

    static <E> List<E> of() {
        return ImmutableList.holding(new Object[] {});
    }

    static <E> List<E> of(E e1) {
        return ImmutableList.holding(new Object[] {e1});
    }

    static <E> List<E> of(E e1, E e2) {
        return ImmutableList.holding(new Object[] {e1, e2});
    }

    static <E> List<E> of(E e1, E e2, E e3) {
        return ImmutableList.holding(new Object[] {e1, e2, e3});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4) {
        return ImmutableList.holding(new Object[] {e1, e2, e3, e4});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5) {
        return ImmutableList.holding(new Object[] {e1, e2, e3, e4, e5});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6) {
        return ImmutableList.holding(new Object[] {e1, e2, e3, e4, e5, e6});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7) {
        return ImmutableList.holding(new Object[] {e1, e2, e3, e4, e5, e6, e7});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8) {
        return ImmutableList.holding(new Object[] {e1, e2, e3, e4, e5, e6, e7, e8});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9) {
        return ImmutableList.holding(new Object[] {e1, e2, e3, e4, e5, e6, e7, e8, e9});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10) {
        return ImmutableList.holding(new Object[] {e1, e2, e3, e4, e5, e6, e7, e8, e9, e10});
    }

    static <E> List<E> of(E... items) {
        return ImmutableList.holding(Arrays.copyAsObjects(items));
    }

    static <E> List<E> copyOf(Collection<? extends E> items) {
        if (items instanceof ImmutableList && !((ImmutableList<?>) items).isPart) {
            return (List<E>) items;
        }
        return ImmutableList.holding(Arrays.copyAsObjects(items.toArray()));
    }
}
