package java.util;

public interface Comparator<T> {
    int compare(T left, T right);

    boolean equals(Object other);

    default Comparator<T> reversed() {
        return ReversedOrder.of(this);
    }

    default Comparator<T> thenComparing(Comparator<? super T> tieBreaker) {
        Objects.requireNonNull(tieBreaker);
        return (left, right) -> {
            int result = compare(left, right);
            return result != 0 ? result : tieBreaker.compare(left, right);
        };
    }

    default <U> Comparator<T> thenComparing(Function<? super T, ? extends U> key, Comparator<? super U> order) {
        Comparator<T> tieBreaker = Comparator.<T, U>comparing(key, order);
        return thenComparing(tieBreaker);
    }

    default <U extends Comparable<? super U>> Comparator<T> thenComparing(Function<? super T, ? extends U> key) {
        Comparator<T> tieBreaker = Comparator.<T, U>comparing(key);
        return thenComparing(tieBreaker);
    }

    default Comparator<T> thenComparingInt(ToIntFunction<? super T> key) {
        return thenComparing(Comparator.<T>comparingInt(key));
    }

    default Comparator<T> thenComparingLong(ToLongFunction<? super T> key) {
        return thenComparing(Comparator.<T>comparingLong(key));
    }

    default Comparator<T> thenComparingDouble(ToDoubleFunction<? super T> key) {
        return thenComparing(Comparator.<T>comparingDouble(key));
    }

    static <T extends Comparable<? super T>> Comparator<T> naturalOrder() {
        return (Comparator<T>) NaturalOrder.ASCENDING;
    }

    static <T extends Comparable<? super T>> Comparator<T> reverseOrder() {
        return (Comparator<T>) NaturalOrder.DESCENDING;
    }

    static <T> Comparator<T> nullsFirst(Comparator<? super T> order) {
        return new NullsOrder<T>(-1, (Comparator<T>) order);
    }

    static <T> Comparator<T> nullsLast(Comparator<? super T> order) {
        return new NullsOrder<T>(1, (Comparator<T>) order);
    }

    static <T, U> Comparator<T> comparing(Function<? super T, ? extends U> key, Comparator<? super U> order) {
        Objects.requireNonNull(key);
        Objects.requireNonNull(order);
        return (left, right) -> order.compare(key.apply(left), key.apply(right));
    }

    static <T, U extends Comparable<? super U>> Comparator<T> comparing(Function<? super T, ? extends U> key) {
        Objects.requireNonNull(key);
        return (left, right) -> key.apply(left).compareTo(key.apply(right));
    }

    static <T> Comparator<T> comparingInt(ToIntFunction<? super T> key) {
        Objects.requireNonNull(key);
        return (left, right) -> Integer.compare(key.applyAsInt(left), key.applyAsInt(right));
    }

    static <T> Comparator<T> comparingLong(ToLongFunction<? super T> key) {
        Objects.requireNonNull(key);
        return (left, right) -> Long.compare(key.applyAsLong(left), key.applyAsLong(right));
    }

    static <T> Comparator<T> comparingDouble(ToDoubleFunction<? super T> key) {
        Objects.requireNonNull(key);
        return (left, right) -> Double.compare(key.applyAsDouble(left), key.applyAsDouble(right));
    }
}
