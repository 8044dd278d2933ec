package java.lang;

public final class Long extends Number implements Comparable<Long> {
    public byte byteValue() {
        long value = this;
        return (byte) value;
    }

    public short shortValue() {
        long value = this;
        return (short) value;
    }

    public int intValue() {
        long value = this;
        return (int) value;
    }

    public long longValue() {
        long value = this;
        return value;
    }

    public float floatValue() {
        long value = this;
        return value;
    }

    public double doubleValue() {
        long value = this;
        return value;
    }

    public String toString() {
        long value = this;
        return Long.toString(value);
    }

    public int hashCode() {
        long value = this;
        return (int) (value ^ value >>> 32);
    }

    public static int hashCode(long value) {
        return (int) (value ^ value >>> 32);
    }

    public boolean equals(Object other) {
        if (!(other instanceof Long)) {
            return false;
        }
        long value = this;
        long otherValue = (Long) other;
        return value == otherValue;
    }

    public int compareTo(Long other) {
        long value = this;
        long otherValue = other;
        return Long.compare(value, otherValue);
    }

    public static long rotateLeft(long value, int distance) {
        return value << distance | value >>> -distance;
    }

    public static long rotateRight(long value, int distance) {
        return value >>> distance | value << -distance;
    }

    public static Long valueOf(String text, int radix) {
        return Long.parseLong(text, radix);
    }
}
