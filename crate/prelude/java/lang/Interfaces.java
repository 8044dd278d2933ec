package java.lang;

public interface CharSequence {
    int length();

    char charAt(int index);

    CharSequence subSequence(int start, int end);

    String toString();

    default boolean isEmpty() {
        return length() == 0;
    }
}

public interface Comparable<T> {
    int compareTo(T other);
}

public interface AutoCloseable {
    void close() throws Exception;
}

public interface Cloneable {}

public interface Runnable {
    void run();
}
