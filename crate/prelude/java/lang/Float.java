package java.lang;

public final class Float extends Number implements Comparable<Float> {
    public static final float MIN_NORMAL = 1.17549435E-38f;
    public static final int MAX_EXPONENT = 127;
    public static final int MIN_EXPONENT = -126;

    public byte byteValue() {
        float value = this;
        return (byte) value;
    }

    public short shortValue() {
        float value = this;
        return (short) value;
    }

    public int intValue() {
        float value = this;
        return (int) value;
    }

    public long longValue() {
        float value = this;
        return (long) value;
    }

    public float floatValue() {
        float value = this;
        return value;
    }

    public double doubleValue() {
        float value = this;
        return value;
    }

    public String toString() {
        float value = this;
        return Float.toString(value);
    }

    public int hashCode() {
        float value = this;
        return Native.bits(value);
    }

    public static int hashCode(float value) {
        return Native.bits(value);
    }

    public boolean equals(Object other) {
        if (!(other instanceof Float)) {
            return false;
        }
        float value = this;
        float otherValue = (Float) other;
        return Native.bits(value) == Native.bits(otherValue);
    }

    public int compareTo(Float other) {
        float value = this;
        float otherValue = other;
        return Float.compare(value, otherValue);
    }

    public boolean isNaN() {
        float value = this;
        return Float.isNaN(value);
    }

    public boolean isInfinite() {
        float value = this;
        return Float.isInfinite(value);
    }

    public static int floatToIntBits(float value) {
        return Native.bits(value);
    }

    public static float max(float left, float right) {
        return Math.max(left, right);
    }

    public static float min(float left, float right) {
        return Math.min(left, right);
    }

    public static float sum(float left, float right) {
        return left + right;
    }
}
