package java.io;

/** The type of System.out and System.err. */
public class PrintStream extends OutputStream implements Closeable {
    private final boolean isForErrors;

    PrintStream(boolean isForErrors) {
        this.isForErrors = isForErrors;
    }

    private void emit(String text) {
        if (isForErrors) {
            System.err.print(text);
        } else {
            System.out.print(text);
        }
    }

    public void print(boolean value) {
        emit(String.valueOf(value));
    }

    public void print(char value) {
        emit(String.valueOf(value));
    }

    public void print(int value) {
        emit(String.valueOf(value));
    }

    public void print(long value) {
        emit(String.valueOf(value));
    }

    public void print(float value) {
        emit(String.valueOf(value));
    }

    public void print(double value) {
        emit(String.valueOf(value));
    }

    public void print(char[] value) {
        emit(String.valueOf(value));
    }

    public void print(String value) {
        emit(String.valueOf(value));
    }

    public void print(Object value) {
        emit(String.valueOf(value));
    }

    public void println() {
        emit("\n");
    }

    public void println(boolean value) {
        emit(String.valueOf(value) + "\n");
    }

    public void println(char value) {
        emit(String.valueOf(value) + "\n");
    }

    public void println(int value) {
        emit(String.valueOf(value) + "\n");
    }

    public void println(long value) {
        emit(String.valueOf(value) + "\n");
    }

    public void println(float value) {
        emit(String.valueOf(value) + "\n");
    }

    public void println(double value) {
        emit(String.valueOf(value) + "\n");
    }

    public void println(char[] value) {
        emit(String.valueOf(value) + "\n");
    }

    public void println(String value) {
        emit(String.valueOf(value) + "\n");
    }

    public void println(Object value) {
        emit(String.valueOf(value) + "\n");
    }

    public PrintStream printf(String format, Object... arguments) {
        if (isForErrors) {
            System.err.printf(format, arguments);
        } else {
            System.out.printf(format, arguments);
        }
        return this;
    }

    public PrintStream printf(Locale locale, String format, Object... arguments) {
        return printf(format, arguments);
    }

    public PrintStream format(String format, Object... arguments) {
        return printf(format, arguments);
    }

    public PrintStream format(Locale locale, String format, Object... arguments) {
        return printf(format, arguments);
    }

    public PrintStream append(char unit) {
        print(unit);
        return this;
    }

    public PrintStream append(CharSequence text) {
        print(text);
        return this;
    }

    public PrintStream append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    public void write(int value) {
        Native.refuse("writing single bytes");
    }

    public void flush() {}

    public void close() {
        if (this == System.out) {
            Native.closeOutput();
        }
    }

    public boolean checkError() {
        return false;
    }
}
