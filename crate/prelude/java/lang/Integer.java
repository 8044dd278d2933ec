package java.lang;

public final class Integer extends Number implements Comparable<Integer> {
    public byte byteValue() {
        int value = this;
        return (byte) value;
    }

    public short shortValue() {
        int value = this;
        return (short) value;
    }

    public int intValue() {
        int value = this;
        return value;
    }

    public long longValue() {
        int value = this;
        return value;
    }

    public float floatValue() {
        int value = this;
        return value;
    }

    public double doubleValue() {
        int value = this;
        return value;
    }

    public String toString() {
        int value = this;
        return Integer.toString(value);
    }

    public int hashCode() {
        int value = this;
        return value;
    }

    public static int hashCode(int value) {
        return value;
    }

    public boolean equals(Object other) {
        if (!(other instanceof Integer)) {
            return false;
        }
        int value = this;
        int otherValue = (Integer) other;
        return value == otherValue;
    }

    public int compareTo(Integer other) {
        int value = this;
        int otherValue = other;
        return Integer.compare(value, otherValue);
    }

    public static int rotateLeft(int value, int distance) {
        return value << distance | value >>> -distance;
    }

    public static int rotateRight(int value, int distance) {
        return value >>> distance | value << -distance;
    }

    public static long toUnsignedLong(int value) {
        return value & 0xffffffffL;
    }

    public static String toUnsignedString(int value) {
        return Long.toString(value & 0xffffffffL);
    }

    public static String toUnsignedString(int value, int radix) {
        return Long.toString(value & 0xffffffffL, radix);
    }

    public static int compareUnsigned(int left, int right) {
        return Long.compare(left & 0xffffffffL, right & 0xffffffffL);
    }
}
