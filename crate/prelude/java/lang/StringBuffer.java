package java.lang;

public final class StringBuffer implements Serializable, Comparable<StringBuffer>, CharSequence {
    private final StringBuilder shown;
    private int capacity;

    public StringBuffer() {
        this(16);
    }

    public StringBuffer(int capacity) {
        shown = new StringBuilder(capacity);
        this.capacity = capacity;
    }

    public StringBuffer(String text) {
        this(text.length() + 16);
        shown.append(text);
    }

    public StringBuffer(CharSequence text) {
        this(text.length() + 16);
        shown.append(StringBuilder.part(text, 0, text.length()));
    }

    public int capacity() {
        return capacity;
    }

    public void ensureCapacity(int needed) {
        if (needed > capacity) {
            capacity = Math.max(needed, 2 * capacity + 2);
        }
    }

    public void trimToSize() {
        capacity = shown.length();
    }

    private StringBuffer grown() {
        ensureCapacity(shown.length());
        return this;
    }

    public StringBuffer append(Object value) {
        shown.append(value);
        return grown();
    }

    public StringBuffer append(String value) {
        shown.append(value);
        return grown();
    }

    public StringBuffer append(StringBuffer value) {
        shown.append(value);
        return grown();
    }

    public StringBuffer append(CharSequence value) {
        shown.append(value);
        return grown();
    }

    public StringBuffer append(char[] value) {
        shown.append(value);
        return grown();
    }

    public StringBuffer append(boolean value) {
        shown.append(value);
        return grown();
    }

    public StringBuffer append(char value) {
        shown.append(value);
        return grown();
    }

    public StringBuffer append(int value) {
        shown.append(value);
        return grown();
    }

    public StringBuffer append(long value) {
        shown.append(value);
        return grown();
    }

    public StringBuffer append(float value) {
        shown.append(value);
        return grown();
    }

    public StringBuffer append(double value) {
        shown.append(value);
        return grown();
    }

    public StringBuffer insert(int offset, Object value) {
        shown.insert(offset, value);
        return grown();
    }

    public StringBuffer insert(int offset, String value) {
        shown.insert(offset, value);
        return grown();
    }

    public StringBuffer insert(int offset, CharSequence value) {
        shown.insert(offset, value);
        return grown();
    }

    public StringBuffer insert(int offset, char[] value) {
        shown.insert(offset, value);
        return grown();
    }

    public StringBuffer insert(int offset, boolean value) {
        shown.insert(offset, value);
        return grown();
    }

    public StringBuffer insert(int offset, char value) {
        shown.insert(offset, value);
        return grown();
    }

    public StringBuffer insert(int offset, int value) {
        shown.insert(offset, value);
        return grown();
    }

    public StringBuffer insert(int offset, long value) {
        shown.insert(offset, value);
        return grown();
    }

    public StringBuffer insert(int offset, float value) {
        shown.insert(offset, value);
        return grown();
    }

    public StringBuffer insert(int offset, double value) {
        shown.insert(offset, value);
        return grown();
    }

    public StringBuffer append(char[] units, int start, int count) {
        shown.append(units, start, count);
        return grown();
    }

    public StringBuffer append(CharSequence text, int start, int end) {
        shown.append(text, start, end);
        return grown();
    }

    public StringBuffer appendCodePoint(int codePoint) {
        shown.appendCodePoint(codePoint);
        return grown();
    }

    public StringBuffer insert(int offset, char[] units, int start, int count) {
        shown.insert(offset, units, start, count);
        return grown();
    }

    public StringBuffer insert(int offset, CharSequence text, int start, int end) {
        shown.insert(offset, text, start, end);
        return grown();
    }

    public StringBuffer replace(int start, int end, String text) {
        shown.replace(start, end, text);
        return grown();
    }

    public StringBuffer delete(int start, int end) {
        shown.delete(start, end);
        return this;
    }

    public StringBuffer deleteCharAt(int index) {
        shown.deleteCharAt(index);
        return this;
    }

    public StringBuffer reverse() {
        shown.reverse();
        return this;
    }

    public int length() {
        return shown.length();
    }

    public char charAt(int index) {
        return shown.charAt(index);
    }

    public String substring(int start) {
        return shown.substring(start);
    }

    public String substring(int start, int end) {
        return shown.substring(start, end);
    }

    public CharSequence subSequence(int start, int end) {
        return shown.subSequence(start, end);
    }

    public int indexOf(String text) {
        return shown.indexOf(text);
    }

    public int indexOf(String text, int from) {
        return shown.indexOf(text, from);
    }

    public int lastIndexOf(String text) {
        return shown.lastIndexOf(text);
    }

    public int lastIndexOf(String text, int from) {
        return shown.lastIndexOf(text, from);
    }

    public String toString() {
        return shown.toString();
    }

    public void setCharAt(int index, char unit) {
        shown.setCharAt(index, unit);
    }

    public void getChars(int start, int end, char[] target, int offset) {
        shown.getChars(start, end, target, offset);
    }

    public void setLength(int length) {
        shown.setLength(length);
        ensureCapacity(length);
    }

    public int compareTo(StringBuffer other) {
        return shown.compareTo(other.shown);
    }
}
