package java.lang;

public final class System {
    public static final InputStream in = new StandardInput();
    public static final PrintStream out = new PrintStream(false);
    public static final PrintStream err = new PrintStream(true);

    private System() {}

    public static int identityHashCode(Object value) {
        return value == null ? 0 : Native.address(value);
    }

    public static long nanoTime() {
        return Native.clock();
    }

    /** Counts from a day in 2023, so that the number has its usual size. */
    public static long currentTimeMillis() {
        return 1_700_000_000_000L + Native.clock() / 1_000_000;
    }

    public static String getProperty(String name) {
        if (!"line.separator".equals(name)) {
            Native.refuse("system properties other than line.separator");
        }
        return System.lineSeparator();
    }

    public static void gc() {}
}
