package java.util;

/** The linear congruential generator that the documentation specifies. */
public class Random implements Serializable {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long MASK = (1L << 48) - 1;
    /** Until the first draw, so that merely making a generator is not a use of chance. */
    private static final long UNSEEDED = -1;

    private long state = UNSEEDED;
    private boolean hasKnownSeed;
    private boolean hasSpareGaussian;
    private double spareGaussian;

    public Random() {}

    public Random(long seed) {
        state = (seed ^ MULTIPLIER) & MASK;
        hasKnownSeed = true;
    }

    public void setSeed(long seed) {
        hasSpareGaussian = false;
        state = (seed ^ MULTIPLIER) & MASK;
        hasKnownSeed = true;
    }

    protected int next(int bits) {
        if (state == UNSEEDED) {
            state = Native.seed();
        }
        state = (state * MULTIPLIER + 11) & MASK;
        return (int) (state >>> 48 - bits);
    }

    public int nextInt() {
        return next(32);
    }

    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
        int draw = next(31);
        if ((bound & -bound) == bound) {
            return (int) ((long) bound * draw >> 31);
        }
        // A draw from the incomplete last block would favour small results.
        while (draw - draw % bound + (bound - 1) < 0) {
            draw = next(31);
        }
        return draw % bound;
    }

    public int nextInt(int origin, int bound) {
        checkRange(origin < bound);
        int width = bound - origin;
        int draw = nextInt();
        if ((width & width - 1) == 0) {
            return origin + (draw & width - 1);
        }
        if (width < 0) {
            while (draw < origin || draw >= bound) {
                draw = nextInt();
            }
            return draw;
        }
        draw >>>= 1;
        while (draw - draw % width + (width - 1) < 0) {
            draw = nextInt() >>> 1;
        }
        return origin + draw % width;
    }

    public long nextLong() {
        return ((long) next(32) << 32) + next(32);
    }

    public long nextLong(long bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
        return nextLong(0, bound);
    }

    public long nextLong(long origin, long bound) {
        checkRange(origin < bound);
        long width = bound - origin;
        long draw = nextLong();
        if ((width & width - 1) == 0) {
            return origin + (draw & width - 1);
        }
        if (width < 0) {
            while (draw < origin || draw >= bound) {
                draw = nextLong();
            }
            return draw;
        }
        draw >>>= 1;
        while (draw - draw % width + (width - 1) < 0) {
            draw = nextLong() >>> 1;
        }
        return origin + draw % width;
    }

    public boolean nextBoolean() {
        return next(1) != 0;
    }

    public float nextFloat() {
        return next(24) / (float) (1 << 24);
    }

    public float nextFloat(float bound) {
        checkBound(bound);
        return (float) below(bound, nextFloat() * bound);
    }

    public float nextFloat(float origin, float bound) {
        checkRange(origin < bound && bound - origin < Float.POSITIVE_INFINITY);
        return (float) below(bound, nextFloat() * (bound - origin) + origin);
    }

    public double nextDouble() {
        return (((long) next(26) << 27) + next(27)) / (double) (1L << 53);
    }

    public double nextDouble(double bound) {
        checkBound(bound);
        return below(bound, nextDouble() * bound);
    }

    public double nextDouble(double origin, double bound) {
        checkRange(origin < bound && bound - origin < Double.POSITIVE_INFINITY);
        return below(bound, nextDouble() * (bound - origin) + origin);
    }

    public void nextBytes(byte[] bytes) {
        int draw = 0;
        for (int index = 0; index < bytes.length; index++) {
            draw = index % 4 == 0 ? nextInt() : draw >> 8;
            bytes[index] = (byte) draw;
        }
    }

    /** The last digit would depend on the logarithm in use, which matters only if the seed is known. */
    /** By the polar method, which makes two numbers at a time. */
    public double nextGaussian() {
        if (hasSpareGaussian) {
            hasSpareGaussian = false;
            return spareGaussian;
        }
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square < 1 && square != 0) {
                double factor = Math.sqrt(-2 * StrictLogarithm.of(square) / square);
                spareGaussian = y * factor;
                hasSpareGaussian = true;
                return x * factor;
            }
        }
    }

    public double nextGaussian(double mean, double deviation) {
        if (deviation < 0) {
            throw new IllegalArgumentException("standard deviation must be non-negative");
        }
        if (hasKnownSeed) {
            Native.refuse("nextGaussian(mean, deviation) on a Random with a seed");
        }
        return mean + deviation * nextGaussian();
    }

    private static double below(double bound, double result) {
        if (result >= bound) {
            Native.refuse("a random number from so narrow a range that it rounds to the bound");
        }
        return result;
    }

    private static void checkBound(double bound) {
        if (!(bound > 0 && bound < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("bound must be finite and positive");
        }
    }

    private static void checkRange(boolean isValid) {
        if (!isValid) {
            throw new IllegalArgumentException("bound must be greater than origin");
        }
    }
}
