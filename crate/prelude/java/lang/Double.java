package java.lang;

public final class Double extends Number implements Comparable<Double> {
    public static final double MIN_NORMAL = 2.2250738585072014E-308;
    public static final int MAX_EXPONENT = 1023;
    public static final int MIN_EXPONENT = -1022;

    public byte byteValue() {
        double value = this;
        return (byte) value;
    }

    public short shortValue() {
        double value = this;
        return (short) value;
    }

    public int intValue() {
        double value = this;
        return (int) value;
    }

    public long longValue() {
        double value = this;
        return (long) value;
    }

    public float floatValue() {
        double value = this;
        return (float) value;
    }

    public double doubleValue() {
        double value = this;
        return value;
    }

    public String toString() {
        double value = this;
        return Double.toString(value);
    }

    public int hashCode() {
        double value = this;
        return Long.hashCode(Native.bits(value));
    }

    public static int hashCode(double value) {
        return Long.hashCode(Native.bits(value));
    }

    public boolean equals(Object other) {
        if (!(other instanceof Double)) {
            return false;
        }
        double value = this;
        double otherValue = (Double) other;
        return Native.bits(value) == Native.bits(otherValue);
    }

    public int compareTo(Double other) {
        double value = this;
        double otherValue = other;
        return Double.compare(value, otherValue);
    }

    public boolean isNaN() {
        double value = this;
        return Double.isNaN(value);
    }

    public boolean isInfinite() {
        double value = this;
        return Double.isInfinite(value);
    }

    public static long doubleToLongBits(double value) {
        return Native.bits(value);
    }

    public static double longBitsToDouble(long bits) {
        return Native.fromBits(bits);
    }
}
