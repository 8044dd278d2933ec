package java.lang;

public final class IO {
    private static BufferedReader input;

    private IO() {}

    public static void println(Object value) {
        System.out.println(value);
    }

    public static void println() {
        System.out.println();
    }

    public static void print(Object value) {
        System.out.print(value);
    }

    public static String readln() {
        if (input == null) {
            input = new BufferedReader(new InputStreamReader(System.in));
        }
        try {
            return input.readLine();
        } catch (IOException closed) {
            Native.refuse("IO.readln() after System.in was closed");
            return null;
        }
    }

    public static String readln(String prompt) {
        System.out.print(prompt);
        return readln();
    }
}
