package java.util;

public final class Optional<T> {
    private static final Optional<?> EMPTY = new Optional<Object>(null);

    private final T shown;

    private Optional(T value) {
        shown = value;
    }

    public static <T> Optional<T> empty() {
        return (Optional<T>) EMPTY;
    }

    public static <T> Optional<T> of(T value) {
        return new Optional<T>(Objects.requireNonNull(value));
    }

    public static <T> Optional<T> ofNullable(T value) {
        return value == null ? (Optional<T>) EMPTY : new Optional<T>(value);
    }

    public T get() {
        if (shown == null) {
            throw new NoSuchElementException("No value present");
        }
        return shown;
    }

    public boolean isPresent() {
        return shown != null;
    }

    public boolean isEmpty() {
        return shown == null;
    }

    public void ifPresent(Consumer<? super T> action) {
        if (shown != null) {
            action.accept(shown);
        }
    }

    public void ifPresentOrElse(Consumer<? super T> action, Runnable otherwise) {
        if (shown != null) {
            action.accept(shown);
        } else {
            otherwise.run();
        }
    }

    public Optional<T> filter(Predicate<? super T> test) {
        Objects.requireNonNull(test);
        return shown == null || test.test(shown) ? this : (Optional<T>) EMPTY;
    }

    public <U> Optional<U> map(Function<? super T, ? extends U> function) {
        Objects.requireNonNull(function);
        return shown == null ? (Optional<U>) EMPTY : Optional.<U>ofNullable(function.apply(shown));
    }

    public <U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>> function) {
        Objects.requireNonNull(function);
        return shown == null ? (Optional<U>) EMPTY : Objects.requireNonNull((Optional<U>) function.apply(shown));
    }

    public Optional<T> or(Supplier<? extends Optional<? extends T>> fallback) {
        Objects.requireNonNull(fallback);
        return shown != null ? this : Objects.requireNonNull((Optional<T>) fallback.get());
    }

    public T orElse(T fallback) {
        return shown != null ? shown : fallback;
    }

    public T orElseGet(Supplier<? extends T> fallback) {
        return shown != null ? shown : fallback.get();
    }

    public T orElseThrow() {
        return get();
    }

    public <X extends Throwable> T orElseThrow(Supplier<? extends X> failure) throws X {
        if (shown == null) {
            throw failure.get();
        }
        return shown;
    }

    public boolean equals(Object other) {
        return other instanceof Optional && Objects.equals(shown, ((Optional<?>) other).shown);
    }

    public int hashCode() {
        return Objects.hashCode(shown);
    }

    public String toString() {
        return shown == null ? "Optional.empty" : "Optional[" + shown + "]";
    }
}
