package java.util;

public final class Scanner implements Iterator<String>, Closeable {
    private final ScannedText input;
    private boolean isClosed;
    private int defaultRadix = 10;
    // What the latest hasNext of some type found. The next method of that type takes it without looking again.
    private Object foreseen;
    private String foreseenType;
    private int latestRadix;
    private int foreseenEnd;

    public Scanner(InputStream source) {
        this(new InputStreamReader(Objects.requireNonNull(source, "source")));
    }

    public Scanner(InputStream source, String encoding) {
        this(source);
        StreamLimits.requireUtf8(encoding);
    }

    public Scanner(Reader source) {
        input = new ScannedText(Objects.requireNonNull(source, "source"));
    }

    public Scanner(String source) {
        this(new StringReader(source));
    }

    public void close() {
        isClosed = true;
        input.close();
    }

    public Scanner useDelimiter(String regex) {
        Native.find("", regex, 0);
        input.delimiter = regex;
        return this;
    }

    public Scanner useLocale(Locale locale) {
        Objects.requireNonNull(locale);
        return this;
    }

    public int radix() {
        return defaultRadix;
    }

    public Scanner useRadix(int radix) {
        defaultRadix = checked(radix);
        return this;
    }

    public Scanner reset() {
        input.delimiter = null;
        defaultRadix = 10;
        foreseen = null;
        return this;
    }

    public String toString() {
        Native.refuse("printing a Scanner itself");
        return null;
    }

    public void remove() {
        throw new UnsupportedOperationException();
    }

    private static int checked(int radix) {
        if (radix < 2 || radix > 36) {
            throw new IllegalArgumentException("radix:" + radix);
        }
        return radix;
    }

    private void checkOpen() {
        if (isClosed) {
            throw new IllegalStateException("Scanner closed");
        }
    }

    private void prepareToTake() {
        checkOpen();
        foreseen = null;
        input.dropUsedText();
    }

    public boolean hasNextLine() {
        prepareToTake();
        foreseen = input.findLine();
        foreseenType = "line";
        foreseenEnd = input.end;
        return foreseen != null;
    }

    public String nextLine() {
        if (!(foreseen instanceof String) && !hasNextLine()) {
            throw new NoSuchElementException("No line found");
        }
        return (String) takeForeseen();
    }

    private Object takeForeseen() {
        Object value = foreseen;
        foreseen = null;
        input.position = foreseenEnd;
        return value;
    }

    public String findInLine(String regex) {
        prepareToTake();
        return input.takeMatchInLine(regex);
    }

    public boolean hasNext() {
        checkOpen();
        return input.hasToken();
    }

    public String next() {
        String token = approachToken();
        input.position = input.end;
        return token;
    }

    public boolean hasNext(String regex) {
        return seesToken() && input.findToken().matches(regex);
    }

    public String next(String regex) {
        String token = approachToken();
        if (!token.matches(regex)) {
            throw new InputMismatchException();
        }
        input.position = input.end;
        return token;
    }

    private boolean seesToken() {
        checkOpen();
        return input.findTokenStart();
    }

    /** Moves up to the next token, which is where a mismatch leaves the scanner. */
    private String approachToken() {
        prepareToTake();
        boolean exists = input.findTokenStart();
        input.position = input.start;
        if (!exists) {
            throw new NoSuchElementException();
        }
        return input.findToken();
    }

    private boolean foresee(String type, int radix) {
        latestRadix = checked(radix);
        if (foreseen instanceof String) {
            foreseen = null;
        }
        if (!seesToken()) {
            return false;
        }
        Object value;
        try {
            value = ScannedValues.convert(input.findToken(), type, radix);
        } catch (NumberFormatException outOfRange) {
            return false;
        }
        if (value != null) {
            foreseen = value;
            foreseenType = type;
            foreseenEnd = input.end;
        }
        return value != null;
    }

    private Object take(String type, int radix) {
        boolean radixFits = latestRadix == radix || foreseen instanceof Double || foreseen instanceof Float;
        if (foreseen != null && foreseenType.equals(type) && radixFits) {
            checkOpen();
            return takeForeseen();
        }
        latestRadix = checked(radix);
        Object value;
        try {
            value = ScannedValues.convert(approachToken(), type, radix);
        } catch (NumberFormatException outOfRange) {
            throw new InputMismatchException(outOfRange.getMessage());
        }
        if (value == null) {
            throw new InputMismatchException();
        }
        input.position = input.end;
        return value;
    }

    public boolean hasNextBoolean() {
        return seesToken() && ScannedValues.convert(input.findToken(), "boolean", 10) != null;
    }

    public boolean nextBoolean() {
        return (Boolean) take("boolean", 10);
    }

    public boolean hasNextFloat() {
        return foresee("float", 10);
    }

    public float nextFloat() {
        return (Float) take("float", 10);
    }

    public boolean hasNextDouble() {
        return foresee("double", 10);
    }

    public double nextDouble() {
        return (Double) take("double", 10);
    }

    public boolean hasNextByte() {
        return foresee("byte", defaultRadix);
    }

    public byte nextByte() {
        return (Byte) take("byte", defaultRadix);
    }

    public boolean hasNextByte(int radix) {
        return foresee("byte", radix);
    }

    public byte nextByte(int radix) {
        return (Byte) take("byte", radix);
    }

    public boolean hasNextShort() {
        return foresee("short", defaultRadix);
    }

    public short nextShort() {
        return (Short) take("short", defaultRadix);
    }

    public boolean hasNextShort(int radix) {
        return foresee("short", radix);
    }

    public short nextShort(int radix) {
        return (Short) take("short", radix);
    }

    public boolean hasNextInt() {
        return foresee("int", defaultRadix);
    }

    public int nextInt() {
        return (Integer) take("int", defaultRadix);
    }

    public boolean hasNextInt(int radix) {
        return foresee("int", radix);
    }

    public int nextInt(int radix) {
        return (Integer) take("int", radix);
    }

    public boolean hasNextLong() {
        return foresee("long", defaultRadix);
    }

    public long nextLong() {
        return (Long) take("long", defaultRadix);
    }

    public boolean hasNextLong(int radix) {
        return foresee("long", radix);
    }

    public long nextLong(int radix) {
        return (Long) take("long", radix);
    }
}

/** Finds a Scanner's tokens and lines, and reads only when what it has cannot settle the question. */
final class ScannedText {
    private static final String RARE_LINE_BREAKS = "\r\u0085\u2028\u2029";

    private final Reader source;
    private boolean isExhausted;
    private String text = "";
    /** A regular expression, or null for white space. */
    String delimiter;
    int position;
    // The extent of what was last found.
    int start;
    int end;

    ScannedText(Reader source) {
        this.source = source;
    }

    /** A Scanner treats a failure to read as the end of its input. */
    private boolean readMore() {
        String piece;
        try {
            piece = isExhausted ? null : source.takePiece();
        } catch (IOException failure) {
            piece = null;
        }
        isExhausted = piece == null;
        if (!isExhausted) {
            text += piece;
        }
        return !isExhausted;
    }

    void close() {
        try {
            source.close();
        } catch (IOException failure) {
            isExhausted = true;
        }
    }

    /** Keeps one used character, so that a pattern does not take what follows for the start of the input. */
    void dropUsedText() {
        if (position > 4096 && position > text.length() / 2) {
            text = text.substring(position - 1);
            position = 1;
        }
    }

    boolean findTokenStart() {
        start = position;
        do {
            if (delimiter == null) {
                while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
                    start++;
                }
            } else {
                int[] match = Native.find(text, delimiter, position);
                start = match != null && match[0] == position ? match[1] : position;
            }
        } while ((start == text.length() || delimiter != null && reliesOnEnd(start)) && readMore());
        return start < text.length();
    }

    /** Unlike next(), hasNext() skips a delimiter of fixed length afresh in each piece of input that it waits for. */
    boolean hasToken() {
        if (delimiter == null || Native.find(delimiter, "[*+?{$]|\\\\[bBzZ]", 0) != null) {
            return findTokenStart();
        }
        int index = position;
        do {
            int[] match = Native.find(text, delimiter, index);
            if (match != null && match[0] == index) {
                index = match[1];
            }
        } while (index == text.length() && readMore());
        return index < text.length();
    }

    /** Follows a successful findTokenStart(). */
    String findToken() {
        end = start;
        while (!findTokenEnd() && readMore()) {}
        return text.substring(start, end);
    }

    /** Tells whether the end is certain, whatever input may follow. */
    private boolean findTokenEnd() {
        int length = text.length();
        if (delimiter == null) {
            while (end < length && !Character.isWhitespace(text.charAt(end))) {
                end++;
            }
            return end < length;
        }
        int[] match = Native.find(text, delimiter, start);
        if (match != null && match[1] == start) {
            match = Native.find(text, delimiter, start + 1);
        }
        end = match == null ? length : match[0];
        return match != null && !reliesOnEnd(match[1]);
    }

    /** Whether more input could undo a match of the delimiter that ends here. */
    private boolean reliesOnEnd(int matchEnd) {
        if (matchEnd < text.length() - 2) {
            return false;
        }
        String rest = text.substring(matchEnd);
        if (rest.isEmpty()) {
            return Native.find(delimiter, "[$]|\\\\[bBzZ]|[(][?]!", 0) != null;
        }
        boolean isLastLineBreak = rest.equals("\r\n") || rest.length() == 1 && ("\n" + RARE_LINE_BREAKS).contains(rest);
        return isLastLineBreak && Native.find(delimiter, "[$]|\\\\Z", 0) != null;
    }

    /** The rest of the line without its line break, or null at the end of the input. */
    String findLine() {
        while (true) {
            int lineFeed = text.indexOf('\n', position);
            String line = text.substring(position, lineFeed < 0 ? text.length() : lineFeed);
            for (int kind = 0; kind < RARE_LINE_BREAKS.length(); kind++) {
                int index = line.indexOf(RARE_LINE_BREAKS.charAt(kind));
                if (index >= 0) {
                    line = line.substring(0, index);
                }
            }
            int lineEnd = position + line.length();
            boolean mayGoOn = lineEnd == text.length() || lineEnd == text.length() - 1 && text.endsWith("\r");
            if (!mayGoOn || !readMore()) {
                end = Math.min(text.length(), lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1));
                return end == position ? null : line;
            }
        }
    }

    String takeMatchInLine(String regex) {
        String line = findLine();
        if (line == null || line.isEmpty()) {
            return null;
        }
        if (Native.find(regex, "[$]|(^|[^\\[])\\^|\\\\[AGzZ]|[(][?][=!]", 0) != null) {
            Native.refuse("findInLine() with a pattern that has anchors or looks ahead");
        }
        int[] match = Native.find(text.substring(0, position + line.length()), regex, position);
        if (match == null) {
            return null;
        }
        position = match[1];
        return text.substring(match[0], match[1]);
    }
}

/** Reads a token as a Scanner does in the US locale. */
final class ScannedValues {
    /** Gives null if the token has the wrong form, and throws if it is out of range. */
    static Object convert(String token, String type, int radix) {
        switch (type) {
            case "boolean":
                String word = token.toLowerCase();
                return word.equals("true") || word.equals("false") ? (Object) word.equals("true") : null;
            case "double":
            case "float":
                String decimal = plainDecimal(token);
                if (decimal == null) {
                    return null;
                }
                return type.equals("float") ? (Object) Float.parseFloat(decimal) : (Object) Double.parseDouble(decimal);
            default:
                String whole = plainInteger(token, radix);
                return whole == null ? null : parseInteger(whole, type, radix);
        }
    }

    private static Object parseInteger(String digits, String type, int radix) {
        switch (type) {
            case "int":
                return Integer.parseInt(digits, radix);
            case "long":
                return Long.parseLong(digits, radix);
            case "short":
                return Short.parseShort(digits, radix);
            default:
                return Byte.parseByte(digits, radix);
        }
    }

    private static int afterSign(String token, int index) {
        return token.startsWith("-", index) || token.startsWith("+", index) ? index + 1 : index;
    }

    /** The decimal digits pass whatever the radix, and then fail to parse. */
    private static int afterDigits(String token, int index, int radix) {
        for (int length = token.length(); index < length; index++) {
            char unit = token.charAt(index);
            if (unit >= '0' && unit <= '9') {
                continue;
            }
            if (unit > 127 && Character.isDigit(unit)) {
                Native.refuse("a Scanner reading digits other than 0 to 9");
            }
            if (unit > 127 || Character.digit(unit, radix) < 0) {
                break;
            }
        }
        return index;
    }

    /** Passes digits, which commas may divide into threes. */
    private static int afterNumeral(String token, int start, int radix) {
        int end = afterDigits(token, start, radix);
        if (end > start && end <= start + 3 && token.charAt(start) > '0' && token.charAt(start) <= '9') {
            while (token.startsWith(",", end) && afterDigits(token, end + 1, radix) == end + 4) {
                end += 4;
            }
        }
        return end;
    }

    private static String plainInteger(String token, int radix) {
        int start = afterSign(token, 0);
        int end = afterNumeral(token, start, radix);
        return end > start && end == token.length() ? token.replace(",", "") : null;
    }

    private static String plainDecimal(String token) {
        int start = afterSign(token, 0);
        int end = afterNumeral(token, start, 10);
        boolean hasDigits = end > start;
        if (token.startsWith(".", end)) {
            int fractionStart = end + 1;
            end = afterDigits(token, fractionStart, 10);
            hasDigits |= end > fractionStart;
        }
        if (token.startsWith("e", end) || token.startsWith("E", end)) {
            int exponentStart = afterSign(token, end + 1);
            end = afterDigits(token, exponentStart, 10);
            hasDigits &= end > exponentStart;
        }
        if (hasDigits && end == token.length()) {
            return token.replace(",", "");
        }
        String name = token.substring(start);
        if (name.equals("NaN") || name.equals("Infinity") || name.equals("\u221e")) {
            return token.replace("\u221e", "Infinity");
        }
        if ((name.startsWith("0x") || name.startsWith("0X")) && name.contains(".")) {
            Native.refuse("a Scanner reading hexadecimal fractions");
        }
        return null;
    }
}
