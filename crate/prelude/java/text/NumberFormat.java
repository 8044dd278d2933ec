package java.text;

public abstract class NumberFormat implements Cloneable, Serializable {
    int fewestIntegerDigits = 1;
    int fewestFractionDigits;
    int mostFractionDigits = 3;
    boolean groups;

    NumberFormat() {}

    public static final NumberFormat getInstance() {
        return new DecimalFormat();
    }

    public static NumberFormat getInstance(Locale locale) {
        Objects.requireNonNull(locale);
        return getInstance();
    }

    public static final NumberFormat getNumberInstance() {
        return getInstance();
    }

    public static NumberFormat getNumberInstance(Locale locale) {
        return getInstance(locale);
    }

    public static final NumberFormat getIntegerInstance() {
        return new DecimalFormat("#,##0");
    }

    public static NumberFormat getIntegerInstance(Locale locale) {
        Objects.requireNonNull(locale);
        return getIntegerInstance();
    }

    public static final NumberFormat getPercentInstance() {
        return new DecimalFormat("#,##0%");
    }

    public static NumberFormat getPercentInstance(Locale locale) {
        Objects.requireNonNull(locale);
        return getPercentInstance();
    }

    public static final NumberFormat getCurrencyInstance() {
        return new DecimalFormat("$#,##0.00");
    }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        if (Objects.requireNonNull(locale) != Locale.US) {
            Native.refuse("currencies other than that of Locale.US");
        }
        return getCurrencyInstance();
    }

    abstract String showDouble(double value);

    abstract String showLong(long value);

    public final String format(double value) {
        return showDouble(value);
    }

    public final String format(long value) {
        return showLong(value);
    }

    public final String format(Object value) {
        if (value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return showLong(((Number) value).longValue());
        }
        if (!(value instanceof Number)) {
            throw new IllegalArgumentException("Cannot format given Object as a Number");
        }
        return showDouble(((Number) value).doubleValue());
    }

    public boolean isGroupingUsed() {
        return groups;
    }

    public void setGroupingUsed(boolean groups) {
        this.groups = groups;
    }

    public int getMinimumIntegerDigits() {
        return fewestIntegerDigits;
    }

    public void setMinimumIntegerDigits(int count) {
        fewestIntegerDigits = plausible(count);
    }

    public int getMinimumFractionDigits() {
        return fewestFractionDigits;
    }

    public void setMinimumFractionDigits(int count) {
        fewestFractionDigits = plausible(count);
        mostFractionDigits = Math.max(mostFractionDigits, fewestFractionDigits);
    }

    public int getMaximumFractionDigits() {
        return mostFractionDigits;
    }

    public void setMaximumFractionDigits(int count) {
        mostFractionDigits = plausible(count);
        fewestFractionDigits = Math.min(fewestFractionDigits, mostFractionDigits);
    }

    private static int plausible(int count) {
        if (count > 300) {
            Native.refuse("a number format with more than 300 digits");
        }
        return Math.max(count, 0);
    }

    public boolean equals(Object other) {
        Native.refuse("comparing number formats");
        return false;
    }

    public int hashCode() {
        Native.refuse("printing or hashing a number format itself");
        return 0;
    }
}
