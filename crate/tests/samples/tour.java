import java.util.Arrays;

public class Tour {
    static final int SIZE = 3;
    static int calls;

    static long größe(int... values) {
        long sum = 0L;
        for (var value : values) sum += value << 1;
        return sum;
    }

    @MAIN
    static String start() {
        int[] a = INTARRAY(list(SIZE), range(-2, 2));
        ASSERT(__distinct(a, SIZE));
        LOOP(range(0, 5));
        outer:
        for (int i = 0; i < a.length; i++) {
            try {
                a[i] = switch (a[i]) { case 0, 1 -> 6 / a[i]; default -> { yield (char) -a[i]; } };
            } catch (ArithmeticException | IllegalStateException e) {
                continue outer; /* skipped */
            } finally {
                calls++;
            }
        }
        return Arrays.toString(a) + größe(1, 2) + '\n' + (calls > 2 ? 1.5e0 : 0x1F);
    }
}
