package java.io;

public abstract class InputStream implements Closeable {
    public InputStream() {}

    public abstract int read() throws IOException;

    public int read(byte[] target) throws IOException {
        return read(target, 0, target.length);
    }

    public int read(byte[] target, int start, int count) throws IOException {
        Native.refuse("reading input into an array of bytes");
        return -1;
    }

    public void close() throws IOException {}
}

/** System.in, or a buffer in front of it. */
final class StandardInput extends InputStream {
    private static final int MOST_TAKEN_AT_ONCE = 8192;

    private String arrived = "";
    private int position;
    private boolean isClosed;
    private Object lastReader;
    /** Null for System.in itself. */
    private StandardInput upstream;

    static StandardInput behind(InputStream source) {
        if (source instanceof StandardInput) {
            return (StandardInput) source;
        }
        // A subclass may read in its own way.
        if (source == null || !Native.className(source).equals("java.io.BufferedInputStream")) {
            Native.refuse("reading from a stream other than System.in");
        }
        return ((BufferedInputStream) source).buffer;
    }

    StandardInput buffered() {
        StandardInput buffer = new StandardInput();
        buffer.upstream = this;
        return buffer;
    }

    public int read() throws IOException {
        if (!awaitInput(this)) {
            return -1;
        }
        char unit = arrived.charAt(position++);
        if (unit > 127) {
            Native.refuse("System.in.read() on characters outside ASCII");
        }
        return unit;
    }

    /** Hands over what has arrived, which no other reader will see. Gives null at the end. */
    String take(Object reader) throws IOException {
        boolean hasMore = awaitInput(reader);
        lastReader = reader;
        if (!hasMore) {
            return null;
        }
        int start = position;
        position = Math.min(arrived.length(), start + MOST_TAKEN_AT_ONCE);
        return arrived.substring(start, position);
    }

    private boolean awaitInput(Object reader) throws IOException {
        if (isClosed) {
            throw new IOException("Stream closed");
        }
        if (lastReader != null && lastReader != reader) {
            Native.secondReader();
        }
        while (position == arrived.length()) {
            String piece = upstream == null ? Native.read() : upstream.take(this);
            if (piece == null) {
                return false;
            }
            arrived = piece;
            position = 0;
        }
        return true;
    }

    public void close() {
        isClosed = true;
        if (upstream != null) {
            upstream.close();
        }
    }
}

public class BufferedInputStream extends InputStream {
    final StandardInput buffer;

    public BufferedInputStream(InputStream source) {
        buffer = StandardInput.behind(source).buffered();
    }

    public int read() throws IOException {
        return buffer.read();
    }

    public void close() throws IOException {
        buffer.close();
    }
}
