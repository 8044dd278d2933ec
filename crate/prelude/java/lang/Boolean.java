package java.lang;

public final class Boolean implements Serializable, Comparable<Boolean> {
    public static final Boolean TRUE = true;
    public static final Boolean FALSE = false;

    public boolean booleanValue() {
        boolean value = this;
        return value;
    }

    public String toString() {
        boolean value = this;
        return Boolean.toString(value);
    }

    public int hashCode() {
        boolean value = this;
        return value ? 1231 : 1237;
    }

    public static int hashCode(boolean value) {
        return value ? 1231 : 1237;
    }

    public boolean equals(Object other) {
        if (!(other instanceof Boolean)) {
            return false;
        }
        boolean value = this;
        boolean otherValue = (Boolean) other;
        return value == otherValue;
    }

    public int compareTo(Boolean other) {
        boolean value = this;
        boolean otherValue = other;
        return Boolean.compare(value, otherValue);
    }

    public static boolean logicalAnd(boolean left, boolean right) {
        return left && right;
    }

    public static boolean logicalOr(boolean left, boolean right) {
        return left || right;
    }

    public static boolean logicalXor(boolean left, boolean right) {
        return left != right;
    }
}
