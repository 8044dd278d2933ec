package java.util.function;

public interface LongFunction<R> {
    R apply(long value);
}

public interface ToLongFunction<T> {
    long applyAsLong(T value);
}

public interface ToLongBiFunction<T, U> {
    long applyAsLong(T left, U right);
}

public interface LongToIntFunction {
    int applyAsInt(long value);
}

public interface LongToDoubleFunction {
    double applyAsDouble(long value);
}

public interface LongUnaryOperator {
    long applyAsLong(long value);

    default LongUnaryOperator compose(LongUnaryOperator before) {
        Objects.requireNonNull(before);
        return value -> applyAsLong(before.applyAsLong(value));
    }

    default LongUnaryOperator andThen(LongUnaryOperator after) {
        Objects.requireNonNull(after);
        return value -> after.applyAsLong(applyAsLong(value));
    }

    static LongUnaryOperator identity() {
        return value -> value;
    }
}

public interface LongBinaryOperator {
    long applyAsLong(long left, long right);
}

public interface LongSupplier {
    long getAsLong();
}

public interface LongConsumer {
    void accept(long value);

    default LongConsumer andThen(LongConsumer after) {
        Objects.requireNonNull(after);
        return value -> {
            accept(value);
            after.accept(value);
        };
    }
}

public interface ObjLongConsumer<T> {
    void accept(T target, long value);
}

public interface LongPredicate {
    boolean test(long value);

    default LongPredicate and(LongPredicate other) {
        Objects.requireNonNull(other);
        return value -> test(value) && other.test(value);
    }

    default LongPredicate or(LongPredicate other) {
        Objects.requireNonNull(other);
        return value -> test(value) || other.test(value);
    }

    default LongPredicate negate() {
        return value -> !test(value);
    }
}
