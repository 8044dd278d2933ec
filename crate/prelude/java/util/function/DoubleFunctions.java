package java.util.function;

public interface DoubleFunction<R> {
    R apply(double value);
}

public interface ToDoubleFunction<T> {
    double applyAsDouble(T value);
}

public interface ToDoubleBiFunction<T, U> {
    double applyAsDouble(T left, U right);
}

public interface DoubleToIntFunction {
    int applyAsInt(double value);
}

public interface DoubleToLongFunction {
    long applyAsLong(double value);
}

public interface DoubleUnaryOperator {
    double applyAsDouble(double value);

    default DoubleUnaryOperator compose(DoubleUnaryOperator before) {
        Objects.requireNonNull(before);
        return value -> applyAsDouble(before.applyAsDouble(value));
    }

    default DoubleUnaryOperator andThen(DoubleUnaryOperator after) {
        Objects.requireNonNull(after);
        return value -> after.applyAsDouble(applyAsDouble(value));
    }

    static DoubleUnaryOperator identity() {
        return value -> value;
    }
}

public interface DoubleBinaryOperator {
    double applyAsDouble(double left, double right);
}

public interface DoubleSupplier {
    double getAsDouble();
}

public interface DoubleConsumer {
    void accept(double value);

    default DoubleConsumer andThen(DoubleConsumer after) {
        Objects.requireNonNull(after);
        return value -> {
            accept(value);
            after.accept(value);
        };
    }
}

public interface ObjDoubleConsumer<T> {
    void accept(T target, double value);
}

public interface DoublePredicate {
    boolean test(double value);

    default DoublePredicate and(DoublePredicate other) {
        Objects.requireNonNull(other);
        return value -> test(value) && other.test(value);
    }

    default DoublePredicate or(DoublePredicate other) {
        Objects.requireNonNull(other);
        return value -> test(value) || other.test(value);
    }

    default DoublePredicate negate() {
        return value -> !test(value);
    }
}
