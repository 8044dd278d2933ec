package java.lang;

public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable {
    // Each constant has these before its constructor runs.
    private String name;
    private int ordinal;

    protected Enum() {
    }

    public final String name() {
        return name;
    }

    public final int ordinal() {
        return ordinal;
    }

    public String toString() {
        return name;
    }

    public final boolean equals(Object other) {
        return this == other;
    }

    public final int hashCode() {
        return Native.address(this);
    }

    public final int compareTo(E other) {
        return ordinal - other.ordinal();
    }
}

public abstract class Record {
    protected Record() {
    }

    public abstract boolean equals(Object other);

    public abstract int hashCode();

    public abstract String toString();
}
