public class Overloads {
    static String f(short x) { return "short"; }
    static String f(int x) { return "int"; }
    static String f(float x) { return "float"; }
    static String f(String x) { return "String"; }
    static String f(long... all) { return "long..." + all.length; }
    static String f(int x, double y) { return "int, double"; }
    static String g(Exception e) { return "Exception"; }
    static String g(RuntimeException e) { return "RuntimeException"; }
    static String h(int[]... rows) { return rows == null ? "no rows" : "rows " + rows.length; }

    public static void main(String[] args) {
        byte small = 1;
        char letter = 'a';
        boolean yes = args.length == 0;
        System.out.println(f(small) + f(letter) + f(1L) + f(+small) + f("") + f() + f(1, 2) + f(1L, 2) + f(1, 2, 3));
        System.out.println(f(yes ? small : 1) + f(yes ? small : 1000) + f(yes ? small : letter) + f(yes ? 1 : 1L));
        System.out.println(f(switch (small) { case 1 -> small; default -> 1; }));
        Exception hidden = new ArithmeticException();
        System.out.println(g(hidden) + g(new ArithmeticException()) + g(null));
        System.out.println(h() + h(new int[3]) + h(new int[3][]) + h((int[][]) null) + h(null, null));
        System.out.println(yes ? letter : 0);
        System.out.println(yes ? letter : args.length);
        System.out.println(yes ? 1 : 2.0);
        System.out.println(switch (small) { case 1 -> letter; default -> 0; });
        System.out.println(switch (small) { case 1 -> 1; default -> 2.0; });
        System.out.println("" + switch (small) { case 1 -> letter; default -> 0; });
        System.out.println("" + switch (small) { case 1 -> 1; default -> 2.0; });
        System.out.printf("%s %s%n", yes ? 1 : 2.0, switch (small) { case 1 -> 1; default -> 2.0; });
        System.out.printf("%s%n", switch (small) { case 1 -> 97; default -> 'b'; });
        System.out.println("" + (yes ? switch (small) { case 1 -> 1; default -> 2.0; } : "text"));
        System.out.println(yes ? Integer.valueOf(97) : 'b');
        System.out.println(Math.round(123456789012L) + " " + Math.abs(letter) + " " + Math.max(1L, 2f));
        System.out.println(new StringBuilder('a').append(small).append(letter + 1).append(0.1f).insert(0, 'x'));
    }
}
