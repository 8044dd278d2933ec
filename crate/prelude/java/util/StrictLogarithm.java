package java.util;

/** The logarithm with the very roundings that StrictMath specifies, for normal positive numbers. */
final class StrictLogarithm {
    private static final double LOG_2_HIGH = 6.93147180369123816490e-01;
    private static final double LOG_2_LOW = 1.90821492927058770002e-10;

    static double of(double x) {
        long bits = Native.bits(x);
        int top = (int) (bits >> 32) & 0xfffff;
        // The mantissa is brought between sqrt(1/2) and sqrt(2).
        int isHalved = (top + 0x95f64) >> 20 & 1;
        double exponent = (int) (bits >> 52) - 1023 + isHalved;
        double excess = Native.fromBits(bits & 0xfffffffffffffL | (long) (1023 - isHalved) << 52) - 1;
        double low = exponent * LOG_2_LOW;
        double lost;
        if ((top + 2 & 0xfffff) < 3) {
            lost = excess * excess * (0.5 - 0.33333333333333333 * excess) - low;
        } else {
            double ratio = excess / (2 + excess);
            double tail = series(ratio * ratio);
            double halfSquare = 0.5 * excess * excess;
            boolean isFarFromOne = top >= 0x6147a && top <= 0x6b851;
            lost = isFarFromOne ? halfSquare - (ratio * (halfSquare + tail) + low) : ratio * (excess - tail) - low;
        }
        return exponent * LOG_2_HIGH - (lost - excess);
    }

    private static double series(double square) {
        double fourth = square * square;
        double higherEven = 2.222219843214978396e-01 + fourth * 1.531383769920937332e-01;
        double even = 3.999999999940941908e-01 + fourth * higherEven;
        double higher = 1.818357216161805012e-01 + fourth * 1.479819860511658591e-01;
        double odd = 6.666666666666735130e-01 + fourth * (2.857142874366239149e-01 + fourth * higher);
        return square * odd + fourth * even;
    }
}
