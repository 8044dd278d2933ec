public class Formats {
    public static void main(String[] args) {
        double[] values = {
            0, -0.0, 0.5, 1.5, 2.5, 0.05, 0.15, 1.005, 2.675, 9.995, -0.001, 999999.5, 99999.95, 1e-5, 0.0001, 2e23,
            0.00009999995, 1234567.891, Double.MIN_VALUE, Double.MAX_VALUE, Double.NaN, 1 / 0.0, -1 / 0.0, 0.1f,
        };
        String[] formats = "f .0f .1f .2f .20f ,.2f 010.1f (,012.2f +f -12.3f e .0e 12.2E 012.1e g .1g .0g ,.9G s b".split(" ");
        for (double value : values) {
            for (String format : formats) System.out.printf("%" + format + "|", value);
            System.out.printf("% f|% 010.2f|%.10f%n", value, value, (float) value);
        }
        for (int i = 0; i < 2000; i++) System.out.printf("%.2f %.1e %.3g%n", i / 200.0, i / 200.0, i / 200.0);
        for (long value : new long[] {0, -1, 999, -1000, Integer.MIN_VALUE, Long.MIN_VALUE}) {
            System.out.printf("%d|%<,d|%<(d|%<+05d|%<,015d|%<x|%<#o|%<#010X|%x|%o%n", value, (byte) value, (short) value);
        }
        System.out.printf("%2$s %1$s %s %<S %5b|%-5c|%.2s|%5%|%c%n", "a", "b", 'c', "text", 0x1F600);
        System.out.printf("%d %.2f %s %b %c%n", null, null, null, null, null);
        for (String wrong : new String[] {"a%d", "a%f%f", "a%", "a%y", "a%.f", "a%c", "a% ", "%lf", "%i", "100%!"}) {
            try {
                System.out.printf(wrong, 1.5);
            } catch (IllegalArgumentException e) {
                System.out.println(e);
            }
        }
    }
}
