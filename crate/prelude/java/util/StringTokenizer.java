package java.util;

public class StringTokenizer implements Enumeration<Object> {
    private final String text;
    private final boolean givesDelimiters;
    private String delimiters;
    private int position;

    public StringTokenizer(String text) {
        this(text, " \t\n\r\f", false);
    }

    public StringTokenizer(String text, String delimiters) {
        this(text, delimiters, false);
    }

    public StringTokenizer(String text, String delimiters, boolean givesDelimiters) {
        this.text = text.toString();
        this.delimiters = delimiters;
        this.givesDelimiters = givesDelimiters;
    }

    /** The end of the stretch of delimiters, or of other characters, that starts here. */
    private int skip(int index, boolean overDelimiters) {
        while (index < text.length() && delimiters.indexOf(text.codePointAt(index)) >= 0 == overDelimiters) {
            index += text.codePointAt(index) > 0xffff ? 2 : 1;
        }
        return index;
    }

    private int tokenStart(int index) {
        Objects.requireNonNull(delimiters);
        return givesDelimiters ? index : skip(index, true);
    }

    private int tokenEnd(int start) {
        return Math.max(skip(start, false), start + Character.charCount(text.codePointAt(start)));
    }

    public boolean hasMoreTokens() {
        return tokenStart(position) < text.length();
    }

    public String nextToken() {
        position = tokenStart(position);
        if (position == text.length()) {
            throw new NoSuchElementException();
        }
        int start = position;
        position = tokenEnd(start);
        return text.substring(start, position);
    }

    public String nextToken(String delimiters) {
        this.delimiters = delimiters;
        return nextToken();
    }

    public boolean hasMoreElements() {
        return hasMoreTokens();
    }

    public Object nextElement() {
        return nextToken();
    }

    public int countTokens() {
        int count = 0;
        for (int index = tokenStart(position); index < text.length(); index = tokenStart(tokenEnd(index))) {
            count++;
        }
        return count;
    }
}
