import java.util.List;

public class PatternScopes {
    static String s = "field";

    interface Term {}
    record Constant(int value) implements Term {}
    record Sum(Term left, Term right) implements Term {}
    record Negation(Term inner) implements Term {}

    static Term simplify(Term term) {
        if (term instanceof Negation outer && outer.inner() instanceof Negation inner) return simplify(inner.inner());
        if (!(term instanceof Sum sum)) return term;
        Term left = simplify(sum.left()), right = simplify(sum.right());
        if (!(left instanceof Constant a) || !(right instanceof Constant b)) {
            return new Sum(left, right);
        } else {
            return new Constant(a.value() + b.value());
        }
    }

    static String shadow(Object o) {
        if (o instanceof String s && s.length() > 1) return "long " + s;
        if (o instanceof String s || s.isEmpty()) return "short " + s;
        return !(o instanceof Integer s) ? s + "!" : "" + (s + 1);
    }

    static int unwrap(Object o) {
        int depth = 0;
        while (!(o instanceof Integer n)) {
            o = o instanceof List<?> list && !list.isEmpty() ? list.get(0) : (Object) depth;
            depth++;
        }
        return n * 100 + depth;
    }

    static String kind(Object o) {
        if (o instanceof int[] numbers) return "ints " + numbers.length;
        else if (o instanceof Comparable<?>[] items) return "comparables " + items.length;
        else if (o instanceof Object[] items) return "objects " + items.length;
        else if (o instanceof final Number number) return "number " + number.intValue();
        else if (o instanceof CharSequence text) {
            text = text + "?";
            return text + " from " + o;
        }
        return "other " + o;
    }

    public static void main(String[] args) {
        Term two = new Constant(2);
        System.out.println(simplify(new Sum(two, new Negation(new Negation(new Sum(two, two))))));
        System.out.println(simplify(new Sum(new Negation(two), new Sum(two, two))));
        for (Term t = new Negation(new Negation(two)); t instanceof Negation n; t = n.inner()) System.out.println(n);
        for (Object o : new Object[] {"ab", "a", 4, null}) System.out.println(shadow(o));
        System.out.println(unwrap(List.of(List.of(7))) + " " + unwrap(List.of(List.of())));
        Object[] things = {new int[1], new String[2], new int[3][0], 2.5, new StringBuilder("b"), 'c', null};
        for (Object thing : things) System.out.println(kind(thing));
        System.out.println(two.equals(new Constant(2)) + " " + (two.hashCode() == new Constant(2).hashCode()));
    }
}
