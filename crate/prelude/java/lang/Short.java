package java.lang;

public final class Short extends Number implements Comparable<Short> {
    public byte byteValue() {
        short value = this;
        return (byte) value;
    }

    public short shortValue() {
        short value = this;
        return value;
    }

    public int intValue() {
        short value = this;
        return value;
    }

    public long longValue() {
        short value = this;
        return value;
    }

    public float floatValue() {
        short value = this;
        return value;
    }

    public double doubleValue() {
        short value = this;
        return value;
    }

    public String toString() {
        short value = this;
        return Short.toString(value);
    }

    public int hashCode() {
        short value = this;
        return value;
    }

    public static int hashCode(short value) {
        return value;
    }

    public boolean equals(Object other) {
        if (!(other instanceof Short)) {
            return false;
        }
        short value = this;
        short otherValue = (Short) other;
        return value == otherValue;
    }

    public int compareTo(Short other) {
        short value = this;
        short otherValue = other;
        return Short.compare(value, otherValue);
    }

    public static int compare(short left, short right) {
        return left - right;
    }

    public static Short valueOf(short value) {
        return value;
    }

    public static Short valueOf(String text) {
        return Short.parseShort(text);
    }

    public static Short valueOf(String text, int radix) {
        return Short.parseShort(text, radix);
    }

    public static int toUnsignedInt(short value) {
        return value & 0xffff;
    }
}
