package java.io;

/** Holds text back for as long as the JDK's two buffers do, since a forgotten flush() is a classic mistake. */
public class PrintWriter extends Writer {
    private static final int BUFFER_SIZE = 8192;

    private final PrintStream target;
    /** Takes the place of the target and the buffers, if it is not null. */
    private Writer next;
    private final boolean flushesLines;
    private final StringBuilder waiting = new StringBuilder();

    public PrintWriter(OutputStream target) {
        this(target, false);
    }

    public PrintWriter(OutputStream target, boolean flushesLines) {
        if (!(Objects.requireNonNull(target) instanceof PrintStream)) {
            Native.refuse("a PrintWriter on anything but System.out or System.err");
        }
        this.target = (PrintStream) target;
        this.flushesLines = flushesLines;
    }

    public PrintWriter(Writer next) {
        this(next, false);
    }

    public PrintWriter(Writer next, boolean flushesLines) {
        if (!(Objects.requireNonNull(next) instanceof BufferedWriter || next instanceof OutputStreamWriter)) {
            Native.refuse("a PrintWriter on this kind of writer");
        }
        target = null;
        this.next = next;
        this.flushesLines = flushesLines;
    }

    public PrintWriter(String fileName) throws FileNotFoundException {
        this(refuseFiles());
    }

    private static OutputStream refuseFiles() {
        Native.refuse("files");
        return null;
    }

    public void write(String text) {
        if (next != null) {
            try {
                next.write(text);
            } catch (IOException ignored) {
                // A PrintWriter never throws these.
            }
            return;
        }
        waiting.append(text.toString());
        while (waiting.length() >= 2 * BUFFER_SIZE) {
            if (Native.find(waiting.toString(), "[^\\x00-\\x7f]", 0) != null) {
                Native.refuse("this much text with special characters in a PrintWriter that is not flushed");
            }
            target.print(waiting.substring(0, BUFFER_SIZE));
            waiting.delete(0, BUFFER_SIZE);
        }
    }

    public void write(int unit) {
        write(String.valueOf((char) unit));
    }

    public void write(char[] units) {
        write(String.valueOf(units));
    }

    public void write(char[] units, int start, int count) {
        write(String.valueOf(units, start, count));
    }

    public void write(String text, int start, int count) {
        write(text.substring(start, start + count));
    }

    public void print(boolean value) {
        write(String.valueOf(value));
    }

    public void print(char value) {
        write(String.valueOf(value));
    }

    public void print(int value) {
        write(String.valueOf(value));
    }

    public void print(long value) {
        write(String.valueOf(value));
    }

    public void print(float value) {
        write(String.valueOf(value));
    }

    public void print(double value) {
        write(String.valueOf(value));
    }

    public void print(char[] value) {
        write(String.valueOf(value));
    }

    public void print(String value) {
        write(String.valueOf(value));
    }

    public void print(Object value) {
        write(String.valueOf(value));
    }

    public void println() {
        write("\n");
        if (flushesLines) {
            flush();
        }
    }

    public void println(boolean value) {
        print(value);
        println();
    }

    public void println(char value) {
        print(value);
        println();
    }

    public void println(int value) {
        print(value);
        println();
    }

    public void println(long value) {
        print(value);
        println();
    }

    public void println(float value) {
        print(value);
        println();
    }

    public void println(double value) {
        print(value);
        println();
    }

    public void println(char[] value) {
        print(value);
        println();
    }

    public void println(String value) {
        print(value);
        println();
    }

    public void println(Object value) {
        print(value);
        println();
    }

    public PrintWriter printf(String format, Object... arguments) {
        write(String.format(format, arguments));
        if (flushesLines) {
            flush();
        }
        return this;
    }

    public PrintWriter printf(Locale locale, String format, Object... arguments) {
        return printf(format, arguments);
    }

    public PrintWriter format(String format, Object... arguments) {
        return printf(format, arguments);
    }

    public PrintWriter format(Locale locale, String format, Object... arguments) {
        return printf(format, arguments);
    }

    public PrintWriter append(char unit) {
        write(unit);
        return this;
    }

    public PrintWriter append(CharSequence text) {
        write(String.valueOf(text));
        return this;
    }

    public PrintWriter append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    public void flush() {
        if (next != null) {
            try {
                next.flush();
            } catch (IOException ignored) {
                // A PrintWriter never throws these.
            }
            return;
        }
        target.print(waiting.toString());
        waiting.setLength(0);
    }

    public void close() {
        if (next != null) {
            try {
                next.close();
            } catch (IOException ignored) {
                // A PrintWriter never throws these.
            }
            return;
        }
        flush();
        target.close();
    }
}
