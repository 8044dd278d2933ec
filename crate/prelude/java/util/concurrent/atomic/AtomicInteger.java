package java.util.concurrent.atomic;

/** With one thread, a plain int is atomic. */
public class AtomicInteger extends Number {
    private int value;

    public AtomicInteger() {}

    public AtomicInteger(int value) {
        this.value = value;
    }

    public final int get() {
        return value;
    }

    public final void set(int value) {
        this.value = value;
    }

    public final int getAndSet(int replacement) {
        int old = value;
        value = replacement;
        return old;
    }

    public final boolean compareAndSet(int expected, int replacement) {
        if (value != expected) {
            return false;
        }
        value = replacement;
        return true;
    }

    public final int getAndIncrement() {
        return value++;
    }

    public final int getAndDecrement() {
        return value--;
    }

    public final int incrementAndGet() {
        return ++value;
    }

    public final int decrementAndGet() {
        return --value;
    }

    public final int getAndAdd(int amount) {
        return getAndSet(value + amount);
    }

    public final int addAndGet(int amount) {
        value += amount;
        return value;
    }

    public int intValue() {
        return value;
    }

    public long longValue() {
        return value;
    }

    public float floatValue() {
        return value;
    }

    public double doubleValue() {
        return value;
    }

    public String toString() {
        return Integer.toString(value);
    }
}
