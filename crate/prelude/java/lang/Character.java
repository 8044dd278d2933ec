package java.lang;

public final class Character implements Serializable, Comparable<Character> {
    public static final int MIN_RADIX = 2;
    public static final int MAX_RADIX = 36;

    public char charValue() {
        char value = this;
        return value;
    }

    public String toString() {
        char value = this;
        return Character.toString(value);
    }

    public int hashCode() {
        char value = this;
        return value;
    }

    public static int hashCode(char value) {
        return value;
    }

    public boolean equals(Object other) {
        if (!(other instanceof Character)) {
            return false;
        }
        char value = this;
        char otherValue = (Character) other;
        return value == otherValue;
    }

    public int compareTo(Character other) {
        char value = this;
        char otherValue = other;
        return Character.compare(value, otherValue);
    }

    public static boolean isISOControl(char unit) {
        return isISOControl((int) unit);
    }

    public static boolean isISOControl(int codePoint) {
        return codePoint >= 0 && codePoint < 0x20 || codePoint >= 0x7f && codePoint < 0xa0;
    }

    public static boolean isHighSurrogate(char unit) {
        return unit >= 0xd800 && unit < 0xdc00;
    }

    public static boolean isLowSurrogate(char unit) {
        return unit >= 0xdc00 && unit < 0xe000;
    }

    public static boolean isSurrogate(char unit) {
        return unit >= 0xd800 && unit < 0xe000;
    }

    public static int charCount(int codePoint) {
        return codePoint > 0xffff ? 2 : 1;
    }

    public static char[] toChars(int codePoint) {
        return Character.toString(codePoint).toCharArray();
    }
}
