package java.math;

public class BigInteger extends Number implements Comparable<BigInteger> {
    public static final BigInteger ZERO = new BigInteger(0, new int[0]);
    public static final BigInteger ONE = new BigInteger(1, new int[] {1});
    public static final BigInteger TWO = new BigInteger(1, new int[] {2});
    public static final BigInteger TEN = new BigInteger(1, new int[] {10});
    private static final int LARGEST_SHARED = 16;
    /** The JDK has one object for each small result of valueOf, which == can tell. */
    private static final BigInteger[] SHARED = new BigInteger[2 * LARGEST_SHARED + 1];

    private final int sign;
    private final int[] limbs;

    private BigInteger(int sign, int[] limbs) {
        this.sign = limbs.length == 0 ? 0 : sign;
        this.limbs = limbs;
    }

    public BigInteger(String text) {
        this(text, 10);
    }

    public BigInteger(String text, int radix) {
        int length = text.length();
        if (radix < 2 || radix > 36) {
            throw new NumberFormatException("Radix out of range");
        }
        if (text.lastIndexOf('-') > 0 || text.lastIndexOf('+') > 0) {
            throw new NumberFormatException("Illegal embedded sign character");
        }
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (start == length) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        while (start < length && Character.digit(text.charAt(start), radix) == 0) {
            start++;
        }
        // In groups that fit an int, since the message for a bad digit quotes its group.
        int groupLength = 0;
        long groupWeight = 1;
        while (groupWeight * radix <= Integer.MAX_VALUE) {
            groupWeight *= radix;
            groupLength++;
        }
        int[] value = new int[0];
        while (start < length) {
            int end = start + (length - start - 1) % groupLength + 1;
            value = Limbs.scale(value, groupWeight, Integer.parseInt(text.substring(start, end), radix));
            start = end;
        }
        limbs = value;
        sign = value.length == 0 ? 0 : text.startsWith("-") ? -1 : 1;
    }

    public static BigInteger valueOf(long value) {
        if (value < -LARGEST_SHARED || value > LARGEST_SHARED) {
            return new BigInteger(Long.signum(value), Limbs.of(value));
        }
        int place = (int) value + LARGEST_SHARED;
        if (SHARED[place] == null) {
            SHARED[place] = value == 0 ? ZERO : value == 1 ? ONE : value == 2 ? TWO : value == 10 ? TEN
                    : new BigInteger(Long.signum(value), Limbs.of(value));
        }
        return SHARED[place];
    }

    private static BigInteger signed(int sign, int[] limbs) {
        return limbs.length == 0 ? ZERO : new BigInteger(sign, limbs);
    }

    public int signum() {
        return sign;
    }

    public BigInteger negate() {
        return new BigInteger(-sign, limbs);
    }

    public BigInteger abs() {
        return sign < 0 ? negate() : this;
    }

    public BigInteger add(BigInteger other) {
        return other.sign != 0 && sign == 0 ? other : plus(other.sign, other.limbs);
    }

    public BigInteger subtract(BigInteger other) {
        return plus(-other.sign, other.limbs);
    }

    private BigInteger plus(int otherSign, int[] otherLimbs) {
        if (otherSign == 0) {
            return this;
        }
        if (otherSign == sign) {
            return signed(sign, Limbs.combine(limbs, otherLimbs, 1));
        }
        if (Limbs.compare(limbs, otherLimbs) >= 0) {
            return signed(sign, Limbs.combine(limbs, otherLimbs, -1));
        }
        return signed(otherSign, Limbs.combine(otherLimbs, limbs, -1));
    }

    public BigInteger multiply(BigInteger other) {
        return signed(sign * other.sign, Limbs.multiply(limbs, other.limbs));
    }

    public BigInteger[] divideAndRemainder(BigInteger divisor) {
        if (divisor.sign == 0) {
            throw new ArithmeticException("BigInteger divide by zero");
        }
        int[][] parts = Limbs.divide(limbs, divisor.limbs);
        return new BigInteger[] {signed(sign * divisor.sign, parts[0]), signed(sign, parts[1])};
    }

    public BigInteger divide(BigInteger divisor) {
        return divideAndRemainder(divisor)[0];
    }

    public BigInteger remainder(BigInteger divisor) {
        return divideAndRemainder(divisor)[1];
    }

    public BigInteger mod(BigInteger modulus) {
        checkModulus(modulus);
        BigInteger rest = remainder(modulus);
        return rest.sign < 0 ? rest.add(modulus) : rest;
    }

    private static void checkModulus(BigInteger modulus) {
        if (modulus.sign <= 0) {
            throw new ArithmeticException("BigInteger: modulus not positive");
        }
    }

    public BigInteger pow(int exponent) {
        if (exponent < 0) {
            throw new ArithmeticException("Negative exponent");
        }
        BigInteger power = ONE;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            power = power.multiply(power);
            if ((exponent & bit) != 0) {
                power = power.multiply(this);
            }
        }
        return power;
    }

    public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
        checkModulus(modulus);
        BigInteger base = exponent.sign < 0 ? modInverse(modulus) : mod(modulus);
        BigInteger power = ONE.mod(modulus);
        for (char bit : exponent.abs().toString(2).toCharArray()) {
            power = power.multiply(power).mod(modulus);
            if (bit == '1') {
                power = power.multiply(base).mod(modulus);
            }
        }
        return power;
    }

    /** By the extended algorithm of Euclid. */
    public BigInteger modInverse(BigInteger modulus) {
        checkModulus(modulus);
        BigInteger larger = modulus;
        BigInteger smaller = mod(modulus);
        BigInteger largerFactor = ZERO;
        BigInteger smallerFactor = ONE;
        while (smaller.sign != 0) {
            BigInteger[] parts = larger.divideAndRemainder(smaller);
            BigInteger nextFactor = largerFactor.subtract(parts[0].multiply(smallerFactor));
            larger = smaller;
            smaller = parts[1];
            largerFactor = smallerFactor;
            smallerFactor = nextFactor;
        }
        if (!larger.equals(ONE)) {
            throw new ArithmeticException("BigInteger not invertible.");
        }
        return largerFactor.mod(modulus);
    }

    public BigInteger gcd(BigInteger other) {
        BigInteger divisor = abs();
        BigInteger rest = other.abs();
        while (rest.sign != 0) {
            BigInteger nextRest = divisor.remainder(rest);
            divisor = rest;
            rest = nextRest;
        }
        return divisor;
    }

    public BigInteger min(BigInteger other) {
        return compareTo(other) < 0 ? this : other;
    }

    public BigInteger max(BigInteger other) {
        return compareTo(other) > 0 ? this : other;
    }

    public int compareTo(BigInteger other) {
        return sign == other.sign ? sign * Limbs.compare(limbs, other.limbs) : sign < other.sign ? -1 : 1;
    }

    public boolean equals(Object other) {
        return other instanceof BigInteger && compareTo((BigInteger) other) == 0;
    }

    /** The JDK hashes the 32-bit words of the magnitude. */
    public int hashCode() {
        int hash = 0;
        int[] rest = limbs.clone();
        for (int weight = 1; rest.length > 0; weight *= 31) {
            hash += weight * (int) Limbs.divideInPlace(rest, 1L << 32);
            rest = Limbs.trim(rest);
        }
        return sign * hash;
    }

    public int bitLength() {
        BigInteger bits = sign < 0 ? add(ONE).negate() : this;
        return bits.sign == 0 ? 0 : bits.toString(2).length();
    }

    public int intValue() {
        return (int) longValue();
    }

    public long longValue() {
        long value = 0;
        for (int index = limbs.length - 1; index >= 0; index--) {
            value = value * Limbs.BASE + limbs[index];
        }
        return sign * value;
    }

    public int intValueExact() {
        if (!equals(valueOf(intValue()))) {
            throw new ArithmeticException("BigInteger out of int range");
        }
        return intValue();
    }

    public long longValueExact() {
        if (!equals(valueOf(longValue()))) {
            throw new ArithmeticException("BigInteger out of long range");
        }
        return longValue();
    }

    public float floatValue() {
        return Float.parseFloat(toString(10));
    }

    public double doubleValue() {
        return Double.parseDouble(toString(10));
    }

    public String toString() {
        return toString(10);
    }

    public String toString(int radix) {
        if (sign == 0) {
            return "0";
        }
        StringBuilder text = new StringBuilder();
        if (radix == 10 || radix < 2 || radix > 36) {
            text.append(limbs[limbs.length - 1]);
            for (int index = limbs.length - 2; index >= 0; index--) {
                // The added 1 in front keeps the leading zeros.
                text.append(Integer.toString(Limbs.BASE + limbs[index]).substring(1));
            }
        } else {
            for (int[] rest = limbs.clone(); rest.length > 0; rest = Limbs.trim(rest)) {
                text.append(Long.toString(Limbs.divideInPlace(rest, radix), radix));
            }
            text.reverse();
        }
        return (sign < 0 ? "-" : "") + text;
    }
}

/** Magnitudes as groups of nine decimal digits, which are quick to print. The lowest is first, the last is not 0. */
final class Limbs {
    static final int BASE = 1_000_000_000;

    static int[] of(long value) {
        long upper = Math.abs(value / BASE);
        return trim(new int[] {(int) Math.abs(value % BASE), (int) (upper % BASE), (int) (upper / BASE)});
    }

    static int[] trim(int[] limbs) {
        int length = limbs.length;
        while (length > 0 && limbs[length - 1] == 0) {
            length--;
        }
        return length == limbs.length ? limbs : Arrays.copyOf(limbs, length);
    }

    static int compare(int[] left, int[] right) {
        if (left.length != right.length) {
            return left.length < right.length ? -1 : 1;
        }
        for (int index = left.length - 1; index >= 0; index--) {
            if (left[index] != right[index]) {
                return left[index] < right[index] ? -1 : 1;
            }
        }
        return 0;
    }

    /** Adds or subtracts, for a direction of 1 or -1. The result must not be negative. */
    static int[] combine(int[] left, int[] right, int direction) {
        int[] result = Arrays.copyOf(left, Math.max(left.length, right.length) + 1);
        int carry = 0;
        for (int index = 0; index < right.length || carry != 0; index++) {
            int sum = result[index] + carry + (index < right.length ? direction * right[index] : 0);
            carry = sum < 0 ? -1 : sum / BASE;
            result[index] = sum - carry * BASE;
        }
        return trim(result);
    }

    static int[] scale(int[] limbs, long factor, long addend) {
        int[] result = Arrays.copyOf(limbs, limbs.length + 2);
        long carry = addend;
        for (int index = 0; index < result.length; index++) {
            carry += result[index] * factor;
            result[index] = (int) (carry % BASE);
            carry /= BASE;
        }
        return trim(result);
    }

    static int[] multiply(int[] left, int[] right) {
        if (left.length > right.length) {
            return multiply(right, left);
        }
        int[] product = new int[left.length + right.length];
        for (int row = 0; row < left.length; row++) {
            long factor = left[row];
            long carry = 0;
            int place = row;
            for (int limb : right) {
                carry += product[place] + factor * limb;
                product[place++] = (int) (carry % BASE);
                carry /= BASE;
            }
            product[place] = (int) carry;
        }
        return trim(product);
    }

    /** Gives the remainder, and leaves the quotient untrimmed. */
    static long divideInPlace(int[] limbs, long divisor) {
        long rest = 0;
        for (int index = limbs.length - 1; index >= 0; index--) {
            rest = rest * BASE + limbs[index];
            limbs[index] = (int) (rest / divisor);
            rest %= divisor;
        }
        return rest;
    }

    /** The quotient and the remainder, by long division. */
    static int[][] divide(int[] dividend, int[] divisor) {
        if (dividend.length < divisor.length) {
            return new int[][] {new int[0], dividend};
        }
        if (divisor.length == 1) {
            int[] quotient = dividend.clone();
            long rest = divideInPlace(quotient, divisor[0]);
            return new int[][] {trim(quotient), of(rest)};
        }
        // Once the divisor begins with a large limb, a guess from the leading limbs is at most 2 too high.
        int top = divisor.length - 1;
        int factor = BASE / (divisor[top] + 1);
        int[] scaledDivisor = scale(divisor, factor, 0);
        int[] scaledDividend = Arrays.copyOf(scale(dividend, factor, 0), dividend.length + 1);
        int[] quotient = new int[dividend.length - top];
        int[] rest = trim(Arrays.copyOfRange(scaledDividend, quotient.length, scaledDividend.length));
        for (int index = quotient.length - 1; index >= 0; index--) {
            int[] window = new int[top + 2];
            window[0] = scaledDividend[index];
            System.arraycopy(rest, 0, window, 1, rest.length);
            long guess = Math.min(BASE - 1, ((long) window[top + 1] * BASE + window[top]) / scaledDivisor[top]);
            rest = trim(window);
            int[] taken = scale(scaledDivisor, guess, 0);
            while (compare(taken, rest) > 0) {
                taken = combine(taken, scaledDivisor, -1);
                guess--;
            }
            rest = combine(rest, taken, -1);
            quotient[index] = (int) guess;
        }
        divideInPlace(rest, factor);
        return new int[][] {trim(quotient), trim(rest)};
    }
}
