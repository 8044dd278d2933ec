package java.util;

final class NaturalOrder implements Comparator<Object> {
    static final Comparator<?> ASCENDING = new NaturalOrder();
    static final Comparator<?> DESCENDING = new ReversedOrder<Object>((Comparator<Object>) ASCENDING);

    /** Throughout the library, a null comparator stands for the natural order. */
    static Comparator<Object> or(Comparator<?> order) {
        return (Comparator<Object>) (order == null ? ASCENDING : order);
    }

    public int compare(Object left, Object right) {
        return ((Comparable<Object>) left).compareTo(right);
    }
}

final class ReversedOrder<T> implements Comparator<T> {
    private final Comparator<T> original;

    ReversedOrder(Comparator<T> original) {
        this.original = original;
    }

    static <T> Comparator<T> of(Comparator<T> order) {
        if (order == null || order instanceof NaturalOrder) {
            return (Comparator<T>) NaturalOrder.DESCENDING;
        }
        return order instanceof ReversedOrder ? ((ReversedOrder<T>) order).original : new ReversedOrder<T>(order);
    }

    public int compare(T left, T right) {
        return original.compare(right, left);
    }

    public boolean equals(Object other) {
        return other == this || other instanceof ReversedOrder && original.equals(((ReversedOrder<?>) other).original);
    }

    public int hashCode() {
        return original.hashCode() ^ Integer.MIN_VALUE;
    }
}

final class NullsOrder<T> implements Comparator<T> {
    /** The result of comparing null with anything else. */
    private final int nullSign;
    private final Comparator<T> order;

    NullsOrder(int nullSign, Comparator<T> order) {
        this.nullSign = nullSign;
        this.order = order;
    }

    public int compare(T left, T right) {
        if (left == null) {
            return right == null ? 0 : nullSign;
        }
        if (right == null) {
            return -nullSign;
        }
        return order == null ? 0 : order.compare(left, right);
    }

    public Comparator<T> thenComparing(Comparator<? super T> tieBreaker) {
        Objects.requireNonNull(tieBreaker);
        Comparator<T> combined = order == null ? (Comparator<T>) tieBreaker : order.thenComparing(tieBreaker);
        return new NullsOrder<T>(nullSign, combined);
    }

    public Comparator<T> reversed() {
        return new NullsOrder<T>(-nullSign, order == null ? null : order.reversed());
    }
}
