package java.util;

/** Showing, comparing and hashing arrays that may hold arrays. */
final class NestedArrays {
    static String show(Object item, ArrayList<Object> enclosing) {
        if (item instanceof int[]) {
            return Arrays.toString((int[]) item);
        }
        if (item instanceof double[]) {
            return Arrays.toString((double[]) item);
        }
        if (item instanceof char[]) {
            return Arrays.toString((char[]) item);
        }
        if (item instanceof boolean[]) {
            return Arrays.toString((boolean[]) item);
        }
        if (item instanceof long[]) {
            return Arrays.toString((long[]) item);
        }
        if (item instanceof float[]) {
            return Arrays.toString((float[]) item);
        }
        if (item instanceof byte[]) {
            return Arrays.toString((byte[]) item);
        }
        if (item instanceof short[]) {
            return Arrays.toString((short[]) item);
        }
        if (!(item instanceof Object[])) {
            return String.valueOf(item);
        }
        if (enclosing.contains(item)) {
            return "[...]";
        }
        enclosing.add(item);
        Object[] items = (Object[]) item;
        StringBuilder text = new StringBuilder("[");
        for (int index = 0; index < items.length; index++) {
            text.append(index == 0 ? "" : ", ").append(show(items[index], enclosing));
        }
        enclosing.remove(enclosing.size() - 1);
        return text.append(']').toString();
    }

    static boolean sameItems(Object[] left, Object[] right, boolean deep) {
        if (left == right) {
            return true;
        }
        if (left == null || right == null || left.length != right.length) {
            return false;
        }
        for (int index = 0; index < left.length; index++) {
            if (!(deep ? same(left[index], right[index]) : Objects.equals(left[index], right[index]))) {
                return false;
            }
        }
        return true;
    }

    static boolean same(Object left, Object right) {
        if (left instanceof Object[] && right instanceof Object[]) {
            return sameItems((Object[]) left, (Object[]) right, true);
        }
        if (left instanceof int[] && right instanceof int[]) {
            return Arrays.equals((int[]) left, (int[]) right);
        }
        if (left instanceof double[] && right instanceof double[]) {
            return Arrays.equals((double[]) left, (double[]) right);
        }
        if (left instanceof char[] && right instanceof char[]) {
            return Arrays.equals((char[]) left, (char[]) right);
        }
        if (left instanceof boolean[] && right instanceof boolean[]) {
            return Arrays.equals((boolean[]) left, (boolean[]) right);
        }
        if (left instanceof long[] && right instanceof long[]) {
            return Arrays.equals((long[]) left, (long[]) right);
        }
        if (left instanceof float[] && right instanceof float[]) {
            return Arrays.equals((float[]) left, (float[]) right);
        }
        if (left instanceof byte[] && right instanceof byte[]) {
            return Arrays.equals((byte[]) left, (byte[]) right);
        }
        if (left instanceof short[] && right instanceof short[]) {
            return Arrays.equals((short[]) left, (short[]) right);
        }
        return Objects.equals(left, right);
    }

    static int hash(Object item) {
        if (item instanceof int[]) {
            return Arrays.hashCode((int[]) item);
        }
        if (item instanceof double[]) {
            return Arrays.hashCode((double[]) item);
        }
        if (item instanceof char[]) {
            return Arrays.hashCode((char[]) item);
        }
        if (item instanceof boolean[]) {
            return Arrays.hashCode((boolean[]) item);
        }
        if (item instanceof long[]) {
            return Arrays.hashCode((long[]) item);
        }
        if (item instanceof float[]) {
            return Arrays.hashCode((float[]) item);
        }
        if (item instanceof byte[]) {
            return Arrays.hashCode((byte[]) item);
        }
        if (item instanceof short[]) {
            return Arrays.hashCode((short[]) item);
        }
        if (!(item instanceof Object[])) {
            return Objects.hashCode(item);
        }
        int hash = 1;
        for (Object inner : (Object[]) item) {
            hash = 31 * hash + hash(inner);
        }
        return hash;
    }
}
