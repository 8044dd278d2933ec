package java.lang;

/** What the built-in methods lack. A method that seems to call itself calls the built-in one of its name. */
public final class String implements Serializable, Comparable<String>, CharSequence {
    public static final Comparator<String> CASE_INSENSITIVE_ORDER = new CaseInsensitiveOrder();

    public int length() {
        return this.length();
    }

    public boolean isEmpty() {
        return this.isEmpty();
    }

    public char charAt(int index) {
        return this.charAt(index);
    }

    public int compareTo(String other) {
        return this.compareTo(other);
    }

    public boolean equals(Object other) {
        return this.equals(other);
    }

    public int hashCode() {
        return this.hashCode();
    }

    public String toString() {
        return this;
    }

    public CharSequence subSequence(int start, int end) {
        return this.substring(start, end);
    }

    public boolean contains(CharSequence part) {
        return this.indexOf(part.toString()) >= 0;
    }

    public boolean contentEquals(StringBuffer other) {
        return this.equals(other.toString());
    }

    public boolean contentEquals(CharSequence other) {
        return this.length() == other.length() && this.equals(StringBuilder.part(other, 0, this.length()));
    }

    public String replace(CharSequence target, CharSequence replacement) {
        return this.replace(target.toString(), replacement.toString());
    }

    public String toUpperCase(Locale locale) {
        Objects.requireNonNull(locale);
        return this.toUpperCase();
    }

    public String toLowerCase(Locale locale) {
        Objects.requireNonNull(locale);
        return this.toLowerCase();
    }

    public boolean regionMatches(int start, String other, int otherStart, int count) {
        return regionMatches(false, start, other, otherStart, count);
    }

    public boolean regionMatches(boolean ignoresCase, int start, String other, int otherStart, int count) {
        if (start < 0 || otherStart < 0 || start > (long) this.length() - count) {
            return false;
        }
        if (otherStart > (long) other.length() - count) {
            return false;
        }
        if (count <= 0) {
            return true;
        }
        String part = this.substring(start, start + count);
        String otherPart = other.substring(otherStart, otherStart + count);
        return ignoresCase ? part.equalsIgnoreCase(otherPart) : part.equals(otherPart);
    }

    public void getChars(int start, int end, char[] target, int offset) {
        char[] units = this.substring(start, end).toCharArray();
        if (offset < 0 || offset > target.length - units.length) {
            throw new StringIndexOutOfBoundsException(
                    "offset " + offset + ", count " + units.length + ", length " + target.length);
        }
        System.arraycopy(units, 0, target, offset, units.length);
    }

    public byte[] getBytes() {
        byte[] bytes = new byte[this.length()];
        for (int index = 0; index < bytes.length; index++) {
            if (this.charAt(index) > 127) {
                Native.refuse("getBytes() on text with characters outside ASCII");
            }
            bytes[index] = (byte) this.charAt(index);
        }
        return bytes;
    }

    public static String copyValueOf(char[] units, int start, int count) {
        return String.valueOf(units, start, count);
    }

    /** All the locales that exist here format alike. */
    public static String format(Locale locale, String format, Object... arguments) {
        return String.format(format, arguments);
    }

    public static String join(CharSequence delimiter, CharSequence... parts) {
        StringJoiner joiner = new StringJoiner(delimiter.toString());
        for (CharSequence part : parts) {
            joiner.add(part);
        }
        return joiner.toString();
    }

    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> parts) {
        StringJoiner joiner = new StringJoiner(Objects.requireNonNull(delimiter));
        Objects.requireNonNull(parts);
        for (CharSequence part : parts) {
            joiner.add(part);
        }
        return joiner.toString();
    }
}
