package java.lang;

public final class Byte extends Number implements Comparable<Byte> {
    public byte byteValue() {
        byte value = this;
        return value;
    }

    public short shortValue() {
        byte value = this;
        return value;
    }

    public int intValue() {
        byte value = this;
        return value;
    }

    public long longValue() {
        byte value = this;
        return value;
    }

    public float floatValue() {
        byte value = this;
        return value;
    }

    public double doubleValue() {
        byte value = this;
        return value;
    }

    public String toString() {
        byte value = this;
        return Byte.toString(value);
    }

    public int hashCode() {
        byte value = this;
        return value;
    }

    public static int hashCode(byte value) {
        return value;
    }

    public boolean equals(Object other) {
        if (!(other instanceof Byte)) {
            return false;
        }
        byte value = this;
        byte otherValue = (Byte) other;
        return value == otherValue;
    }

    public int compareTo(Byte other) {
        byte value = this;
        byte otherValue = other;
        return Byte.compare(value, otherValue);
    }

    public static int compare(byte left, byte right) {
        return left - right;
    }

    public static Byte valueOf(byte value) {
        return value;
    }

    public static Byte valueOf(String text) {
        return Byte.parseByte(text);
    }

    public static Byte valueOf(String text, int radix) {
        return Byte.parseByte(text, radix);
    }

    public static int toUnsignedInt(byte value) {
        return value & 0xff;
    }
}
