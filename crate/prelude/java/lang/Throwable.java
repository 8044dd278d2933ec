package java.lang;

public class Throwable implements Serializable {
    // The interpreter sets the first five in the exceptions that it throws itself.
    private String message;
    private Throwable cause;
    private boolean hasCause;
    private boolean isMessageUnknown;
    private long place = Native.place();
    private boolean dropsSuppressed;
    private Throwable[] suppressed;

    public Throwable() {
    }

    public Throwable(String message) {
        this.message = message;
    }

    public Throwable(String message, Throwable cause) {
        this.message = message;
        this.cause = cause;
        hasCause = true;
    }

    public Throwable(Throwable cause) {
        this(cause == null ? null : cause.toString(), cause);
    }

    protected Throwable(String message, Throwable cause, boolean keepsSuppressed, boolean hasStackTrace) {
        this(message, cause);
        dropsSuppressed = !keepsSuppressed;
    }

    public String getMessage() {
        if (isMessageUnknown) {
            Native.refuse(null);
        }
        return message;
    }

    public String getLocalizedMessage() {
        return getMessage();
    }

    public Throwable getCause() {
        return cause;
    }

    public Throwable initCause(Throwable cause) {
        if (hasCause) {
            throw new IllegalStateException("Can't overwrite cause with " + (cause == null ? "a null" : cause), this);
        }
        if (cause == this) {
            throw new IllegalArgumentException("Self-causation not permitted", this);
        }
        this.cause = cause;
        hasCause = true;
        return this;
    }

    public final void addSuppressed(Throwable other) {
        if (other == this) {
            throw new IllegalArgumentException("Self-suppression not permitted", other);
        }
        if (other == null) {
            throw new NullPointerException("Cannot suppress a null exception.");
        }
        if (!dropsSuppressed) {
            suppressed = suppressed == null ? new Throwable[1] : Arrays.copyOf(suppressed, suppressed.length + 1);
            suppressed[suppressed.length - 1] = other;
        }
    }

    public final Throwable[] getSuppressed() {
        return suppressed == null ? new Throwable[0] : suppressed.clone();
    }

    public String toString() {
        String text = getLocalizedMessage();
        return text == null ? getClass().getName() : Native.className(this) + ": " + text;
    }

    public void printStackTrace() {
        System.err.println(describe());
    }

    // For standard error, where a message that we do not know can be left out.
    String describe() {
        String own = isMessageUnknown ? Native.className(this) : toString();
        Throwable next = getCause();
        for (int depth = 0; next != null && next != this && depth < 100; depth++) {
            own += "\nCaused by: " + (next.isMessageUnknown ? Native.className(next) : next.toString());
            next = next.getCause();
        }
        return own;
    }
}
