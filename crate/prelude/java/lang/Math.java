package java.lang;

public final class Math {
    private Math() {}

    public static double random() {
        return ThreadLocalRandom.current().nextDouble();
    }

    public static int negateExact(int value) {
        return Math.subtractExact(0, value);
    }

    public static int incrementExact(int value) {
        return Math.addExact(value, 1);
    }

    public static int decrementExact(int value) {
        return Math.subtractExact(value, 1);
    }

    public static int absExact(int value) {
        if (value == Integer.MIN_VALUE) {
            throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE");
        }
        return Math.abs(value);
    }

    public static long negateExact(long value) {
        return Math.subtractExact(0, value);
    }

    public static long incrementExact(long value) {
        return Math.addExact(value, 1);
    }

    public static long decrementExact(long value) {
        return Math.subtractExact(value, 1);
    }

    public static long absExact(long value) {
        if (value == Long.MIN_VALUE) {
            throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE");
        }
        return Math.abs(value);
    }
}
