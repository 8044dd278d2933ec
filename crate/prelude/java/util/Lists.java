package java.util;

/** What several kinds of sequence have in common. */
final class Lists {
    static IndexOutOfBoundsException badIndex(int index, int size) {
        return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
    }

    /** A position lies between two items, or at either end. */
    static void checkPosition(int index, int size) {
        if (index < 0 || index > size) {
            throw badIndex(index, size);
        }
    }

    static void checkRange(int from, int to, int size) {
        if (from < 0) {
            throw new IndexOutOfBoundsException("fromIndex = " + from);
        }
        if (to > size) {
            throw new IndexOutOfBoundsException("toIndex = " + to);
        }
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
    }

    static <T> T present(T item) {
        if (item == null) {
            throw new NoSuchElementException();
        }
        return item;
    }

    static int indexOf(Object item, Object[] cells, int from, int to) {
        for (int index = from; index < to; index++) {
            if (item == null ? cells[index] == null : item.equals(cells[index])) {
                return index;
            }
        }
        return -1;
    }

    static int lastIndexOf(Object item, Object[] cells, int end) {
        for (int index = end - 1; index >= 0; index--) {
            if (item == null ? cells[index] == null : item.equals(cells[index])) {
                return index;
            }
        }
        return -1;
    }

    static <T> T[] copyInto(T[] target, Object[] cells, int size) {
        T[] result = target.length < size ? Arrays.copyOf(target, size) : target;
        System.arraycopy(cells, 0, result, 0, size);
        if (result.length > size) {
            result[size] = null;
        }
        return result;
    }

    /** Closes the gaps that the doomed cells leave, and gives the new size. */
    static int compact(Object[] cells, boolean[] doomed) {
        int kept = 0;
        for (int index = 0; index < doomed.length; index++) {
            Object item = cells[index];
            cells[index] = null;
            if (!doomed[index]) {
                cells[kept++] = item;
            }
        }
        return kept;
    }

    /** Which cells pass the filter, or null if none does. */
    static <E> boolean[] select(Object[] cells, int size, Predicate<? super E> filter) {
        Objects.requireNonNull(filter);
        boolean[] passed = null;
        for (int index = 0; index < size; index++) {
            if (filter.test((E) cells[index])) {
                if (passed == null) {
                    passed = new boolean[size];
                }
                passed[index] = true;
            }
        }
        return passed;
    }

    static <E> void overwrite(List<E> list, Object[] items) {
        ListIterator<E> walk = list.listIterator();
        for (Object item : items) {
            walk.next();
            walk.set((E) item);
        }
    }

    static int search(List<?> list, int from, int to, Object key, Comparator<?> orderOrNull) {
        Comparator<Object> order = NaturalOrder.or(orderOrNull);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int result = order.compare(list.get(middle), key);
            if (result == 0) {
                return middle;
            }
            if (result < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }
}
