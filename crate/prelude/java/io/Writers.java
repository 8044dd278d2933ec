package java.io;

/** Holds text back for as long as the JDK's buffer of bytes does, since a forgotten flush() is a classic mistake. */
public class OutputStreamWriter extends Writer {
    private static final int BUFFER_SIZE = 8192;
    private static final int MOST_BYTES_PER_CHAR = 3;

    private final PrintStream target;
    private final StringBuilder waiting = new StringBuilder();
    private boolean holdsSpecialCharacters;
    private boolean isClosed;

    public OutputStreamWriter(OutputStream target) {
        if (!(Objects.requireNonNull(target) instanceof PrintStream)) {
            Native.refuse("an OutputStreamWriter on anything but System.out or System.err");
        }
        this.target = (PrintStream) target;
    }

    public OutputStreamWriter(OutputStream target, String encoding) throws UnsupportedEncodingException {
        this(target);
        StreamLimits.requireUtf8(encoding);
    }

    private void checkOpen() throws IOException {
        if (isClosed) {
            throw new IOException("Stream closed");
        }
    }

    public void write(char[] units, int start, int count) throws IOException {
        checkOpen();
        StreamLimits.requireRange(units.length, start, count);
        String text = String.valueOf(units, start, count);
        waiting.append(text);
        holdsSpecialCharacters |= Native.find(text, "[^\\x00-\\x7f]", 0) != null;
        if (holdsSpecialCharacters && waiting.length() * MOST_BYTES_PER_CHAR > BUFFER_SIZE) {
            Native.refuse("this much text with special characters in a writer that is not flushed");
        }
        while (waiting.length() > BUFFER_SIZE) {
            target.print(waiting.substring(0, BUFFER_SIZE));
            waiting.delete(0, BUFFER_SIZE);
        }
    }

    public void write(String text, int start, int count) throws IOException {
        StreamLimits.requireRange(text.length(), start, count);
        super.write(text, start, count);
    }

    public void flush() throws IOException {
        checkOpen();
        if (waiting.length() > 0 && Character.isHighSurrogate(waiting.charAt(waiting.length() - 1))) {
            Native.refuse("flushing a writer in the middle of a surrogate pair");
        }
        target.print(waiting.toString());
        waiting.setLength(0);
        holdsSpecialCharacters = false;
    }

    public void close() throws IOException {
        if (!isClosed) {
            flush();
            isClosed = true;
            target.close();
        }
    }
}

public class BufferedWriter extends Writer {
    private final Writer target;
    private final int bufferSize;
    private final StringBuilder waiting = new StringBuilder();
    private boolean isClosed;

    public BufferedWriter(Writer target) {
        this(target, 8192);
    }

    public BufferedWriter(Writer target, int bufferSize) {
        this.target = Objects.requireNonNull(target);
        if (bufferSize <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        this.bufferSize = bufferSize;
    }

    private void checkOpen() throws IOException {
        if (isClosed) {
            throw new IOException("Stream closed");
        }
    }

    private void handOn(int count) throws IOException {
        if (count > 0) {
            target.write(waiting.substring(0, count).toCharArray(), 0, count);
            waiting.delete(0, count);
        }
    }

    private void hold(String text) throws IOException {
        waiting.append(text);
        while (waiting.length() >= bufferSize) {
            handOn(bufferSize);
        }
    }

    public void write(int unit) throws IOException {
        checkOpen();
        // A single character may fill the buffer without emptying it.
        if (waiting.length() == bufferSize) {
            handOn(bufferSize);
        }
        waiting.append((char) unit);
    }

    public void write(char[] units, int start, int count) throws IOException {
        checkOpen();
        StreamLimits.requireRange(units.length, start, count);
        if (count >= bufferSize) {
            handOn(waiting.length());
            target.write(units, start, count);
        } else if (count > 0) {
            hold(String.valueOf(units, start, count));
        }
    }

    public void write(String text, int start, int count) throws IOException {
        checkOpen();
        if (count > 0) {
            StreamLimits.requireRange(text.length(), start, count);
            hold(text.substring(start, start + count));
        }
    }

    public void newLine() throws IOException {
        write("\n");
    }

    public void flush() throws IOException {
        checkOpen();
        handOn(waiting.length());
        target.flush();
    }

    public void close() throws IOException {
        if (!isClosed) {
            isClosed = true;
            try {
                handOn(waiting.length());
            } finally {
                target.close();
            }
        }
    }
}
