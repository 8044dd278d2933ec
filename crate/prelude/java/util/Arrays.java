package java.util;

/** The methods on arrays of objects. Most of those on arrays of primitives are built in. */
public class Arrays {
    private Arrays() {}

    public static <T> List<T> asList(T... items) {
        return new ArrayView<T>(Objects.requireNonNull(items));
    }

    public static String toString(Object[] items) {
        if (items == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int index = 0; index < items.length; index++) {
            text.append(index == 0 ? "" : ", ").append(items[index]);
        }
        return text.append(']').toString();
    }

    public static String deepToString(Object[] items) {
        return items == null ? "null" : NestedArrays.show(items, new ArrayList<Object>());
    }

    public static boolean equals(Object[] left, Object[] right) {
        return NestedArrays.sameItems(left, right, false);
    }

    public static boolean deepEquals(Object[] left, Object[] right) {
        return NestedArrays.sameItems(left, right, true);
    }

    public static void fill(Object[] items, Object value) {
        fill(items, 0, items.length, value);
    }

    public static void fill(Object[] items, int from, int to, Object value) {
        checkRange(items.length, from, to);
        for (int index = from; index < to; index++) {
            items[index] = value;
        }
    }

    public static void sort(Object[] items) {
        RunSorter.sort(items, 0, items.length, null);
    }

    public static void sort(Object[] items, int from, int to) {
        checkRange(items.length, from, to);
        RunSorter.sort(items, from, to, null);
    }

    public static <T> void sort(T[] items, Comparator<? super T> order) {
        RunSorter.sort(items, 0, items.length, order);
    }

    public static <T> void sort(T[] items, int from, int to, Comparator<? super T> order) {
        checkRange(items.length, from, to);
        RunSorter.sort(items, from, to, order);
    }

    public static int binarySearch(Object[] items, Object key) {
        return binarySearch(items, 0, items.length, key);
    }

    public static int binarySearch(Object[] items, int from, int to, Object key) {
        checkRange(items.length, from, to);
        return Lists.search(new ArrayView<Object>(items), from, to, key, null);
    }

    public static <T> int binarySearch(T[] items, T key, Comparator<? super T> order) {
        return binarySearch(items, 0, items.length, key, order);
    }

    public static <T> int binarySearch(T[] items, int from, int to, T key, Comparator<? super T> order) {
        checkRange(items.length, from, to);
        return Lists.search(new ArrayView<T>(items), from, to, key, order);
    }

    public static int binarySearch(byte[] items, int from, int to, byte key) {
        checkRange(items.length, from, to);
        return shifted(Arrays.binarySearch(Arrays.copyOfRange(items, from, to), key), from);
    }

    public static int binarySearch(short[] items, int from, int to, short key) {
        checkRange(items.length, from, to);
        return shifted(Arrays.binarySearch(Arrays.copyOfRange(items, from, to), key), from);
    }

    public static int binarySearch(char[] items, int from, int to, char key) {
        checkRange(items.length, from, to);
        return shifted(Arrays.binarySearch(Arrays.copyOfRange(items, from, to), key), from);
    }

    public static int binarySearch(int[] items, int from, int to, int key) {
        checkRange(items.length, from, to);
        return shifted(Arrays.binarySearch(Arrays.copyOfRange(items, from, to), key), from);
    }

    public static int binarySearch(long[] items, int from, int to, long key) {
        checkRange(items.length, from, to);
        return shifted(Arrays.binarySearch(Arrays.copyOfRange(items, from, to), key), from);
    }

    public static int binarySearch(float[] items, int from, int to, float key) {
        checkRange(items.length, from, to);
        return shifted(Arrays.binarySearch(Arrays.copyOfRange(items, from, to), key), from);
    }

    public static int binarySearch(double[] items, int from, int to, double key) {
        checkRange(items.length, from, to);
        return shifted(Arrays.binarySearch(Arrays.copyOfRange(items, from, to), key), from);
    }

    private static int shifted(int found, int from) {
        return found < 0 ? found - from : found + from;
    }

    public static int hashCode(boolean[] items) {
        if (items == null) {
            return 0;
        }
        int hash = 1;
        for (boolean item : items) {
            hash = 31 * hash + Boolean.hashCode(item);
        }
        return hash;
    }

    public static int hashCode(byte[] items) {
        if (items == null) {
            return 0;
        }
        int hash = 1;
        for (byte item : items) {
            hash = 31 * hash + item;
        }
        return hash;
    }

    public static int hashCode(short[] items) {
        if (items == null) {
            return 0;
        }
        int hash = 1;
        for (short item : items) {
            hash = 31 * hash + item;
        }
        return hash;
    }

    public static int hashCode(char[] items) {
        if (items == null) {
            return 0;
        }
        int hash = 1;
        for (char item : items) {
            hash = 31 * hash + item;
        }
        return hash;
    }

    public static int hashCode(int[] items) {
        if (items == null) {
            return 0;
        }
        int hash = 1;
        for (int item : items) {
            hash = 31 * hash + item;
        }
        return hash;
    }

    public static int hashCode(long[] items) {
        if (items == null) {
            return 0;
        }
        int hash = 1;
        for (long item : items) {
            hash = 31 * hash + Long.hashCode(item);
        }
        return hash;
    }

    public static int hashCode(float[] items) {
        if (items == null) {
            return 0;
        }
        int hash = 1;
        for (float item : items) {
            hash = 31 * hash + Float.hashCode(item);
        }
        return hash;
    }

    public static int hashCode(double[] items) {
        if (items == null) {
            return 0;
        }
        int hash = 1;
        for (double item : items) {
            hash = 31 * hash + Double.hashCode(item);
        }
        return hash;
    }

    public static int hashCode(Object[] items) {
        if (items == null) {
            return 0;
        }
        int hash = 1;
        for (Object item : items) {
            hash = 31 * hash + Objects.hashCode(item);
        }
        return hash;
    }

    public static int deepHashCode(Object[] items) {
        return NestedArrays.hash(items);
    }

    public static <T> void setAll(T[] items, IntFunction<? extends T> generator) {
        Objects.requireNonNull(generator);
        for (int index = 0; index < items.length; index++) {
            items[index] = generator.apply(index);
        }
    }

    public static void setAll(int[] items, IntUnaryOperator generator) {
        Objects.requireNonNull(generator);
        for (int index = 0; index < items.length; index++) {
            items[index] = generator.applyAsInt(index);
        }
    }

    public static void setAll(long[] items, IntToLongFunction generator) {
        Objects.requireNonNull(generator);
        for (int index = 0; index < items.length; index++) {
            items[index] = generator.applyAsLong(index);
        }
    }

    public static void setAll(double[] items, IntToDoubleFunction generator) {
        Objects.requireNonNull(generator);
        for (int index = 0; index < items.length; index++) {
            items[index] = generator.applyAsDouble(index);
        }
    }

    public static int mismatch(int[] left, int[] right) {
        int shared = Math.min(left.length, right.length);
        for (int index = 0; index < shared; index++) {
            if (left[index] != right[index]) {
                return index;
            }
        }
        return left.length == right.length ? -1 : shared;
    }

    public static int compare(int[] left, int[] right) {
        if (left == null || right == null) {
            return left == right ? 0 : left == null ? -1 : 1;
        }
        int index = mismatch(left, right);
        if (index < 0 || index == left.length || index == right.length) {
            return left.length - right.length;
        }
        return Integer.compare(left[index], right[index]);
    }

    /** Unlike clone(), gives an array that can hold any object. */
    static Object[] copyAsObjects(Object[] items) {
        Object[] copy = new Object[items.length];
        System.arraycopy(items, 0, copy, 0, copy.length);
        return copy;
    }

    private static void checkRange(int length, int from, int to) {
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
        if (from < 0 || to > length) {
            throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
        }
    }
}
