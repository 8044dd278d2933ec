package java.io;

public abstract class Reader implements Closeable {
    protected Reader() {}

    public abstract int read(char[] target, int start, int count) throws IOException;

    public abstract void close() throws IOException;

    public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) < 0 ? -1 : one[0];
    }

    public int read(char[] target) throws IOException {
        return read(target, 0, target.length);
    }

    /** As much text as one read gives, or null at the end. */
    String takePiece() throws IOException {
        char[] units = new char[1024];
        int count = read(units, 0, units.length);
        return count < 0 ? null : String.valueOf(units, 0, count);
    }
}

/** Text that a reader has taken from its source and not yet handed on. */
abstract class PendingText {
    String text = "";
    int position;
    boolean isClosed;

    abstract String fetch() throws IOException;

    /** Waits for text if none is pending, and tells whether there is any. */
    boolean fill() throws IOException {
        if (isClosed) {
            throw new IOException("Stream closed");
        }
        while (position == text.length()) {
            String piece = fetch();
            if (piece == null) {
                return false;
            }
            text = piece;
            position = 0;
        }
        return true;
    }

    int read() throws IOException {
        return fill() ? text.charAt(position++) : -1;
    }

    int read(char[] target, int start, int count) throws IOException {
        if (start < 0 || count < 0 || count > target.length - start) {
            throw new IndexOutOfBoundsException();
        }
        if (count == 0 && !isClosed) {
            return 0;
        }
        if (!fill()) {
            return -1;
        }
        int taken = Math.min(count, text.length() - position);
        text.getChars(position, position + taken, target, start);
        position += taken;
        return taken;
    }

    String takeAll() throws IOException {
        if (!fill()) {
            return null;
        }
        String rest = text.substring(position);
        position = text.length();
        return rest;
    }
}

public class InputStreamReader extends Reader {
    private final StandardInput source;
    private final PendingText pending = new PendingText() {
        String fetch() throws IOException {
            return source.take(this);
        }
    };

    public InputStreamReader(InputStream source) {
        this.source = StandardInput.behind(Objects.requireNonNull(source));
    }

    public InputStreamReader(InputStream source, String encoding) throws UnsupportedEncodingException {
        this(source);
        StreamLimits.requireUtf8(encoding);
    }

    public int read() throws IOException {
        return pending.read();
    }

    public int read(char[] target, int start, int count) throws IOException {
        return pending.read(target, start, count);
    }

    String takePiece() throws IOException {
        return pending.takeAll();
    }

    public void close() throws IOException {
        pending.isClosed = true;
        source.close();
    }
}

public class StringReader extends Reader {
    private final PendingText pending = new PendingText() {
        String fetch() {
            return null;
        }
    };

    public StringReader(String text) {
        pending.text = text.toString();
    }

    public int read() throws IOException {
        return pending.read();
    }

    public int read(char[] target, int start, int count) throws IOException {
        return pending.read(target, start, count);
    }

    String takePiece() throws IOException {
        return pending.takeAll();
    }

    public void close() {
        pending.isClosed = true;
    }
}

public class BufferedReader extends Reader {
    private final Reader source;
    /** After a line that ended in a carriage return, a line feed belongs to the same line break. */
    private boolean skipsLineFeed;
    private final PendingText pending = new PendingText() {
        String fetch() throws IOException {
            return source.takePiece();
        }
    };

    public BufferedReader(Reader source) {
        this(source, 1);
    }

    public BufferedReader(Reader source, int bufferSize) {
        this.source = Objects.requireNonNull(source);
        if (bufferSize <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
    }

    private PendingText afterLineBreak() throws IOException {
        if (skipsLineFeed && pending.fill() && pending.text.charAt(pending.position) == '\n') {
            pending.position++;
        }
        skipsLineFeed = false;
        return pending;
    }

    public int read() throws IOException {
        return afterLineBreak().read();
    }

    public int read(char[] target, int start, int count) throws IOException {
        return afterLineBreak().read(target, start, count);
    }

    String takePiece() throws IOException {
        return afterLineBreak().takeAll();
    }

    public String readLine() throws IOException {
        String line = null;
        while (afterLineBreak().fill()) {
            int lineFeed = pending.text.indexOf('\n', pending.position);
            String part = pending.text.substring(pending.position, lineFeed < 0 ? pending.text.length() : lineFeed);
            int carriageReturn = part.indexOf('\r');
            if (carriageReturn >= 0) {
                part = part.substring(0, carriageReturn);
                skipsLineFeed = true;
            }
            line = line == null ? part : line + part;
            pending.position += part.length();
            if (lineFeed >= 0 || carriageReturn >= 0) {
                pending.position++;
                break;
            }
        }
        return line;
    }

    public void close() throws IOException {
        pending.isClosed = true;
        source.close();
    }
}
