/** Results are converted directly to the type that the context asks for, unless brackets stop that. */
public class SwitchValues {
    public static void main(String[] args) {
        int n = args.length;
        long big = 123456789L;
        System.out.println((double) switch (n) { case 0 -> big; default -> 2f; });
        System.out.println((int) switch (n) { case 0 -> big; default -> 2f; });
        System.out.println((int) (switch (n) { case 0 -> big; default -> 2f; }));
        System.out.println(0.0 + (switch (n) { case 0 -> big; default -> 2f; }));
        System.out.println(n == 0 ? (switch (n) { case 0 -> big; default -> 2f; }) : 1.0);
        System.out.println(Math.floor((switch (n) { case 0 -> big; default -> 2f; })));
        System.out.println(switch (n) { case 1 -> 2.0; default -> (switch (n) { case 0 -> big; default -> 2f; }); });
        System.out.println(-switch (n) { case 1 -> 2.0; default -> (switch (n) { case 0 -> big; default -> 2f; }); });
        System.out.println(0.0 + switch (n) { case 0 -> big; default -> 2f; });
        System.out.println(n == 0 ? switch (n) { case 0 -> big; default -> 2f; } : 1.0);
        System.out.println(switch (n) { case 1 -> 2.0; default -> switch (n) { case 0 -> big; default -> 2f; }; });
        System.out.println(switch (n) { case 0 -> 'a'; default -> switch (n) { case 0 -> 1; default -> 2; }; });
        System.out.println(n == 0 ? switch (n) { case 0 -> 1; default -> 2.0; } : "text");
        System.out.printf("%s%n", n == 0 ? switch (n) { case 0 -> 1; default -> 2.0; } : "text");
        System.out.printf("%s%n", switch (n) { case 1 -> 2; default -> switch (n) { case 0 -> 1; default -> 2.0; }; });
    }
}
