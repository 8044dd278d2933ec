package java.io;

public abstract class OutputStream implements Closeable, Flushable {
    public OutputStream() {}

    public abstract void write(int value) throws IOException;

    public void flush() throws IOException {}

    public void close() throws IOException {}
}

public abstract class Writer implements Closeable, Flushable {
    protected Writer() {}

    public abstract void write(char[] units, int start, int count) throws IOException;

    public void write(int unit) throws IOException {
        write(new char[] {(char) unit}, 0, 1);
    }

    public void write(char[] units) throws IOException {
        write(units, 0, units.length);
    }

    public void write(String text) throws IOException {
        write(text, 0, text.length());
    }

    public void write(String text, int start, int count) throws IOException {
        write(text.substring(start, start + count).toCharArray(), 0, count);
    }

    public abstract void flush() throws IOException;

    public abstract void close() throws IOException;
}
