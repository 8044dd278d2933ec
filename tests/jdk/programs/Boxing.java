import java.util.*;

public class Boxing {
    static Integer missing;

    static void attempt(String name, Runnable action) {
        try {
            action.run();
            System.out.println(name + " works");
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(name + " throws " + e.getClass().getSimpleName());
        }
    }

    static void increase(Integer n) { n++; }

    public static void main(String[] args) {
        for (int n : new int[] {-129, -128, 127, 128}) {
            Integer a = n, b = n;
            Long c = (long) n, d = (long) n;
            Character e = (char) n, f = (char) n;
            System.out.println((a == b) + " " + (c == d) + " " + (e == f) + " " + (a <= b) + " " + a.equals(c));
        }
        Double x = 1.0, y = 1.0, nan = Double.NaN, zero = 0.0;
        System.out.println((x == y) + " " + (nan == nan) + " " + nan.equals(0.0 / 0) + " " + zero.equals(-0.0));
        Integer big = 1000, alias = big;
        increase(big);
        System.out.println((big == alias) + " " + (big++ == alias) + " " + (--big == alias) + " " + (big == +alias));
        boolean yes = args.length == 0;
        System.out.println((yes ? big : alias) == big);
        System.out.println((yes ? big : (Integer) 0) == big);
        System.out.println(switch (args.length) { default -> Integer.valueOf(1000); } == Integer.valueOf(1000));
        Object[] mixed = {yes ? big : x, yes ? 'a' : 0, yes ? 'a' : big, yes ? 1 : "s", yes ? null : 0, (byte) 1 + 1L};
        System.out.println(Arrays.toString(mixed));
        Character letter = 97;
        Byte tiny = 127;
        letter++;
        tiny++;
        x += big;
        big >>= 2L;
        System.out.println(letter + " " + tiny + " " + x + " " + big + " " + (letter + tiny));
        attempt("assignment", () -> { int n = missing; });
        attempt("concatenation", () -> System.out.println("" + missing));
        attempt("conditional", () -> { Integer n = yes ? missing : 0; });
        attempt("reference conditional", () -> { Integer n = yes ? missing : alias; });
        attempt("increment", () -> missing++);
        attempt("comparison", () -> System.out.println(missing == alias));
        attempt("switch", () -> { switch (missing) { default: } });
        attempt("cast", () -> System.out.println((long) mixed[3]));
        attempt("index", () -> System.out.println(mixed[missing]));
        Map<Long, String> names = new HashMap<>();
        names.put(1L, "one");
        Set<Short> shorts = new HashSet<>();
        for (short s = 0; s < 3; s++) {
            shorts.add(s);
            shorts.remove(s - 1);
        }
        System.out.println(names.get(1) + " " + names.get(1L) + " " + shorts);
        for (Number n : new Number[] {300, -1L, 2.9f, 1e20}) {
            System.out.println(n.intValue() + " " + n.byteValue() + " " + n.doubleValue() + " " + n.hashCode());
        }
    }
}
