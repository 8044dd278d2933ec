package java.lang;

/** What the built-in methods lack. A method that seems to call itself calls the built-in one of its name. */
public final class StringBuilder implements Serializable, Comparable<StringBuilder>, CharSequence {
    public int length() {
        return this.length();
    }

    public char charAt(int index) {
        return this.charAt(index);
    }

    public int compareTo(StringBuilder other) {
        return this.compareTo(other);
    }

    public String toString() {
        return this.toString();
    }

    public CharSequence subSequence(int start, int end) {
        return this.substring(start, end);
    }

    public StringBuilder append(CharSequence text, int start, int end) {
        return this.append(part(text == null ? "null" : text, start, end));
    }

    public StringBuilder append(char[] units, int start, int count) {
        return this.append(part(String.valueOf(units), start, start + count));
    }

    public StringBuilder appendCodePoint(int codePoint) {
        return this.append(Character.toString(codePoint));
    }

    public StringBuilder insert(int offset, CharSequence text, int start, int end) {
        // Inserting nothing checks the offset, which comes first.
        this.insert(offset, "");
        return this.insert(offset, part(text == null ? "null" : text, start, end));
    }

    public StringBuilder insert(int offset, char[] units, int start, int count) {
        this.insert(offset, "");
        return this.insert(offset, new StringBuilder(String.valueOf(units)).substring(start, start + count));
    }

    public void getChars(int start, int end, char[] target, int offset) {
        char[] units = this.substring(start, end).toCharArray();
        checkRange(offset, offset + units.length, target.length);
        System.arraycopy(units, 0, target, offset, units.length);
    }

    public int capacity() {
        Native.refuse("the capacity of a StringBuilder");
        return 0;
    }

    public void ensureCapacity(int needed) {}

    public void trimToSize() {}

    static String part(CharSequence text, int start, int end) {
        checkRange(start, end, text.length());
        if (text instanceof String) {
            return ((String) text).substring(start, end);
        }
        char[] units = new char[end - start];
        for (int index = start; index < end; index++) {
            units[index - start] = text.charAt(index);
        }
        return String.valueOf(units);
    }

    private static void checkRange(int start, int end, int length) {
        if (start < 0 || start > end || end > length) {
            throw new IndexOutOfBoundsException("start " + start + ", end " + end + ", length " + length);
        }
    }
}
