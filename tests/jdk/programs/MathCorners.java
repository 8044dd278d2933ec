/** Arguments for which Java prescribes the result. Elsewhere only its sign and size are shown. */
public class MathCorners {
    static void show(double result) { System.out.print((float) result + " "); }

    public static void main(String[] args) {
        double[] corners = {
            0, -0.0, 1, -1, 2, -2, 3, -3, 0.5, -0.5, 1e300, -1e300, Double.MIN_VALUE, Double.NaN, 1 / 0.0, -1 / 0.0,
        };
        for (double a : corners) {
            double[] results = {
                Math.exp(a), Math.log(a), Math.log10(a), Math.sin(a), Math.cos(a), Math.tan(a), Math.asin(a),
                Math.acos(a), Math.atan(a), Math.cbrt(a), Math.sqrt(a), Math.signum(a), Math.round(a), Math.rint(a),
            };
            for (double result : results) show(result);
            System.out.println();
            for (double b : corners) {
                show(Math.pow(a, b));
                show(Math.atan2(a, b));
                show(Math.hypot(a, b));
                System.out.println(a + " " + b + " " + a % b + " " + Math.min(a, b) + " " + Math.max(a, b));
            }
        }
        for (int base = -12; base <= 12; base++) {
            for (int exponent = 0; exponent <= 14; exponent++) System.out.print(Math.pow(base, exponent) + " ");
            System.out.println(Math.log10(Math.pow(10, Math.abs(base))) + " " + Math.cbrt(base * base * base));
        }
    }
}
