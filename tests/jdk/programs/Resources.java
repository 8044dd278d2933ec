import java.util.Arrays;

public class Resources {
    static class Jammed extends Exception {
        Jammed(String message) { super(message); }
    }

    static class Door implements AutoCloseable {
        private final String name;

        Door(String name) throws Jammed {
            if (name.equals("locked")) throw new Jammed("cannot open");
            this.name = name;
            System.out.println("open " + name);
        }

        @Override
        public void close() throws Jammed {
            System.out.println("close " + name);
            if (name.startsWith("stuck")) throw new Jammed(name);
        }
    }

    static int pass(String first, String second, int divisor) throws Jammed {
        try (Door a = new Door(first); Door b = second == null ? null : new Door(second)) {
            return 12 / divisor;
        } catch (Exception e) {
            System.out.println("caught after closing");
            throw e;
        } finally {
            System.out.println("finally");
        }
    }

    public static void main(String[] args) throws Exception {
        String[][] pairs = {{"a", "b"}, {"a", null}, {"stuck", "locked"}, {"stuck1", "stuck2"}};
        for (String[] pair : pairs) {
            for (int divisor = 0; divisor < 2; divisor++) {
                try {
                    System.out.println(pass(pair[0], pair[1], divisor));
                } catch (Jammed | ArithmeticException e) {
                    System.out.println(e + " " + Arrays.toString(e.getSuppressed()));
                }
            }
        }
        Door shared = new Door("shared");
        for (int i = 0; i < 3; i++) {
            try (shared; AutoCloseable note = () -> System.out.println("note")) {
                if (i == 0) continue;
                break;
            }
        }
        try (var last = new Door("stuck at last")) {
            throw new RuntimeException("outer", new Jammed("inner") {
                @Override public String getMessage() { return super.getMessage() + "!"; }
            });
        } catch (RuntimeException e) {
            System.out.println(e.getCause());
            throw e;
        }
    }
}
