import java.awt.Point;
import java.text.*;
import java.util.*;
import java.util.function.*;

/** Seeded chance, optionals, functions, points and number formats. */
public class LibraryValues {
    public static void main(String[] args) {
        Random random = new Random(42);
        System.out.println(random.nextInt() + " " + random.nextInt(6) + " " + random.nextInt(16)
                + " " + random.nextLong());
        System.out.println(random.nextInt(1, 7) + " " + random.nextDouble() + " " + random.nextBoolean());
        System.out.println(random.nextFloat() + " " + random.nextDouble(2, 3) + " " + random.nextLong(1000));
        attempt(() -> random.nextInt(0));
        attempt(() -> random.nextInt(3, 3));
        Optional<String> name = Optional.of("Ada");
        System.out.println(name.map(String::length) + " " + name.filter(String::isEmpty).orElse("none"));
        attempt(() -> Optional.empty().get());
        attempt(() -> Objects.requireNonNull(null, "name"));
        System.out.println(Objects.hash(1, "a", 2.5, null, true, 'c', 7L) + " " + Objects.toString(null, "-"));
        Function<Integer, Integer> twice = value -> value * 2;
        Predicate<String> empty = String::isEmpty;
        System.out.println(twice.andThen(value -> value + 1).compose(twice).apply(3) + " " + empty.negate().test(""));
        Object[] nested = {1, new int[] {2}, new String[][] {{"a"}, null}};
        System.out.println(Arrays.deepToString(nested) + Arrays.deepHashCode(nested)
                + Arrays.hashCode(new double[] {1}));
        Point point = new Point(3, 4);
        point.translate(3, 4);
        System.out.println(point + " " + point.distance(new Point()) + " " + point.hashCode());
        for (String pattern : new String[] {"0.00", "#.##", "#,##0.0", "$#.00", "0%"}) {
            DecimalFormat format = new DecimalFormat(pattern);
            for (double value : new double[] {0, 0.125, 0.135, 2.675, -0.001, 999.999, 1234567.25}) {
                System.out.print(format.format(value) + " ");
            }
            System.out.println(format.format(42));
        }
        System.out.println(NumberFormat.getCurrencyInstance(Locale.US).format(-1234.5));
    }

    static void attempt(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }
}
