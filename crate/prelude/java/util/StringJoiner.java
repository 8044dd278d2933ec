package java.util;

public final class StringJoiner {
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private String whenEmpty;
    /** Null until something is added. */
    private StringBuilder joined;

    public StringJoiner(CharSequence delimiter) {
        this(delimiter, "", "");
    }

    public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        this.prefix = Objects.requireNonNull(prefix, "The prefix must not be null").toString();
        this.delimiter = Objects.requireNonNull(delimiter, "The delimiter must not be null").toString();
        this.suffix = Objects.requireNonNull(suffix, "The suffix must not be null").toString();
    }

    public StringJoiner setEmptyValue(CharSequence text) {
        whenEmpty = Objects.requireNonNull(text, "The empty value must not be null").toString();
        return this;
    }

    public StringJoiner add(CharSequence part) {
        String text = String.valueOf(part);
        joined = joined == null ? new StringBuilder() : joined.append(delimiter);
        joined.append(text);
        return this;
    }

    public StringJoiner merge(StringJoiner other) {
        return Objects.requireNonNull(other).joined == null ? this : add(other.joined);
    }

    public int length() {
        return toString().length();
    }

    public String toString() {
        if (joined != null) {
            return prefix + joined + suffix;
        }
        return whenEmpty != null ? whenEmpty : prefix + suffix;
    }
}
