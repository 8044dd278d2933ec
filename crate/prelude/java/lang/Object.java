package java.lang;

public class Object {
    public Object() {
    }

    public final Class<?> getClass() {
        return Class.of(Native.className(this), Native.simpleClassName(this));
    }

    public int hashCode() {
        return Native.address(this);
    }

    public boolean equals(Object other) {
        return this == other;
    }

    public String toString() {
        // With the address, the text is chance anyway, so a name of our own does no harm.
        String name = Native.className(this);
        return (name == null ? Native.simpleClassName(this) : name) + "@" + Integer.toHexString(hashCode());
    }

    protected Object clone() throws CloneNotSupportedException {
        if (!(this instanceof Cloneable)) {
            throw new CloneNotSupportedException(Native.className(this));
        }
        return Native.duplicate(this);
    }

    protected void finalize() throws Throwable {
    }

    public final void notify() {
        Native.refuse("threads");
    }

    public final void notifyAll() {
        Native.refuse("threads");
    }

    public final void wait() throws InterruptedException {
        Native.refuse("threads");
    }

    public final void wait(long milliseconds) throws InterruptedException {
        Native.refuse("threads");
    }
}
