package java.text;

/** Patterns of the form: plain text, digits with commas, a point with digits, plain text. */
public class DecimalFormat extends NumberFormat {
    private static final String RESERVED = "#0,.;'\u2030\u00a4";

    private String prefix;
    private String suffix;
    private int groupSize;
    private boolean alwaysShowsPoint;
    private boolean isPercentage;

    public DecimalFormat() {
        this("#,##0.###");
    }

    public DecimalFormat(String pattern) {
        applyPattern(pattern);
    }

    public void applyPattern(String pattern) {
        int start = 0;
        while (start < pattern.length() && RESERVED.indexOf(pattern.charAt(start)) < 0) {
            start++;
        }
        int end = pattern.length();
        while (end > start && RESERVED.indexOf(pattern.charAt(end - 1)) < 0) {
            end--;
        }
        prefix = pattern.substring(0, start);
        suffix = pattern.substring(end);
        String number = pattern.substring(start, end);
        int point = number.indexOf('.');
        String whole = point < 0 ? number : number.substring(0, point);
        String fraction = point < 0 ? "" : number.substring(point + 1);
        String wholeDigits = whole.replace(",", "");
        boolean isUsual = (wholeDigits + "." + fraction).matches("#*0*\\.0*#*") && !(wholeDigits + fraction).isEmpty();
        boolean hasOnePercentAtMost = pattern.indexOf('%') == pattern.lastIndexOf('%');
        if (!isUsual || !hasOnePercentAtMost || whole.endsWith(",") || suffix.startsWith("E")) {
            Native.refuse("the DecimalFormat pattern \"" + pattern + "\"");
        }
        isPercentage = pattern.contains("%");
        groups = whole.contains(",");
        groupSize = groups ? whole.length() - 1 - whole.lastIndexOf(',') : 0;
        alwaysShowsPoint = point >= 0 && (whole.isEmpty() || fraction.isEmpty());
        fewestIntegerDigits = wholeDigits.replace("#", "").length();
        fewestFractionDigits = fraction.replace("#", "").length();
        mostFractionDigits = fraction.length();
        if (point >= 0 && !number.contains("0")) {
            // With a point and no 0, the # nearest to the point counts as one.
            if (whole.isEmpty()) {
                fewestFractionDigits = 1;
            } else {
                fewestIntegerDigits = 1;
            }
        }
    }

    String showLong(long value) {
        String digits = Long.toString(value).replace("-", "");
        return layOut(value < 0, isPercentage ? digits + "00" : digits, "");
    }

    String showDouble(double value) {
        if (Double.isNaN(value)) {
            return "NaN";
        }
        boolean isNegative = Native.bits(value) < 0;
        double size = Math.abs(isPercentage ? value * 100 : value);
        if (Double.isInfinite(size)) {
            return (isNegative ? "-" : "") + prefix + "\u221e" + suffix;
        }
        String digits = roundedDigits(size);
        int point = digits.length() - mostFractionDigits;
        return layOut(isNegative, digits.substring(0, point), digits.substring(point));
    }

    /** The digits without a point, of which the last mostFractionDigits are the fraction. */
    private String roundedDigits(double size) {
        String shortest = Double.toString(size);
        int mark = shortest.indexOf('E');
        int exponent = mark < 0 ? 0 : Integer.parseInt(shortest.substring(mark + 1));
        String digits = (mark < 0 ? shortest : shortest.substring(0, mark)).replace(".", "");
        int integerDigits = shortest.indexOf('.') + exponent;
        String padding = "0".repeat(Math.max(1, 1 - integerDigits));
        int kept = padding.length() + integerDigits + mostFractionDigits;
        digits = padding + digits + "0".repeat(Math.max(1, kept - digits.length()));
        char[] result = digits.substring(0, kept).toCharArray();
        boolean roundsUp = digits.charAt(kept) >= '5';
        if (digits.charAt(kept) == '5' && digits.substring(kept + 1).replace("0", "").isEmpty()) {
            int excess = compareWithTie(size, digits.substring(0, kept + 1));
            roundsUp = excess > 0 || excess == 0 && result[kept - 1] % 2 == 1;
        }
        for (int index = kept - 1; roundsUp; index--) {
            roundsUp = result[index] == '9';
            result[index] = roundsUp ? '0' : (char) (result[index] + 1);
        }
        return String.valueOf(result);
    }

    /** A number that prints as a tie is rounded by its exact value, which this compares with the printed one. */
    private int compareWithTie(double size, String tieDigits) {
        if (size >= 1e15 || size < 1e-3 || mostFractionDigits > 14) {
            Native.refuse("rounding a number this large or small that lies halfway, in a DecimalFormat");
        }
        // The fraction is exactly remainder / 2^shift, and multiplying by ten is by five with a shorter shift.
        long bits = Native.bits(size);
        int shift = 1075 - (int) (bits >> 52);
        long remainder = (bits & (1L << 52) - 1 | 1L << 52) & (1L << shift) - 1;
        for (int index = tieDigits.length() - mostFractionDigits - 1; index < tieDigits.length(); index++) {
            if (shift == 0) {
                return -1;
            }
            remainder *= 5;
            shift--;
            int difference = (int) (remainder >>> shift) - (tieDigits.charAt(index) - '0');
            if (difference != 0) {
                return difference;
            }
            remainder &= (1L << shift) - 1;
        }
        return remainder == 0 ? 0 : 1;
    }

    private String layOut(boolean isNegative, String wholeDigits, String fractionDigits) {
        StringBuilder whole = new StringBuilder("0".repeat(fewestIntegerDigits) + wholeDigits);
        while (whole.length() > fewestIntegerDigits && whole.charAt(0) == '0') {
            whole.deleteCharAt(0);
        }
        StringBuilder fraction = new StringBuilder(fractionDigits + "0".repeat(fewestFractionDigits));
        while (fraction.length() > fewestFractionDigits && fraction.charAt(fraction.length() - 1) == '0') {
            fraction.setLength(fraction.length() - 1);
        }
        if (whole.length() + fraction.length() == 0) {
            whole.append('0');
        }
        for (int index = whole.length() - groupSize; groups && groupSize > 0 && index > 0; index -= groupSize) {
            whole.insert(index, ',');
        }
        String point = alwaysShowsPoint || fraction.length() > 0 ? "." : "";
        return (isNegative ? "-" : "") + prefix + whole + point + fraction + suffix;
    }
}
