/** The digits of many doubles and floats, and reading them back. */
public class FloatingDigits {
    static long state = 1;

    static long bits(int count) {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return state >>> 64 - count;
    }

    /** Each step is exact, until the value is too small for all its bits. */
    static double scaled(double value, long exponent) {
        for (; exponent > 0; exponent -= 32) value *= 4294967296.0;
        for (; exponent < -32; exponent += 32) value /= 4294967296.0;
        return value / (1L << -exponent);
    }

    static void show(double value) {
        System.out.println(value + (Double.parseDouble("" + value) == value ? "" : " changes"));
    }

    static void show(float value) {
        System.out.println(value + (Float.parseFloat("" + value) == value ? "" : " changes"));
    }

    public static void main(String[] args) {
        for (int i = 0; i < 6000; i++) {
            show(scaled(1L << 52 | bits(52), bits(11) - 1090));
            show(scaled(bits(1 + i % 53), bits(7) - 80));
            show((float) scaled(1 << 23 | bits(23), bits(8) - 160));
            show((float) scaled(bits(1 + i % 24), bits(7) - 60));
        }
        for (int exponent = -1075; exponent <= 1024; exponent++) show(scaled(1, exponent));
        for (int exponent = -150; exponent <= 128; exponent++) show((float) scaled(1, exponent));
        for (int exponent = -324; exponent <= 309; exponent++) {
            for (int digit = 1; digit <= 9; digit++) {
                show(Double.parseDouble(digit + "e" + exponent));
                if (Math.abs(exponent) < 47) show(Float.parseFloat(digit + "e" + exponent));
            }
        }
    }
}
