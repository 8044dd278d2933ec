package java.util.concurrent;

public class ThreadLocalRandom extends Random {
    private static final ThreadLocalRandom ONLY = new ThreadLocalRandom();

    private ThreadLocalRandom() {}

    public static ThreadLocalRandom current() {
        return ONLY;
    }

    public void setSeed(long seed) {
        throw new UnsupportedOperationException();
    }
}
