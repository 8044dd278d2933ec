import java.util.Arrays;

public class StringIdentity {
    static final String FIELD = "a";
    static final String BLANK;
    static { BLANK = "a"; }

    static void show(boolean... answers) { System.out.println(Arrays.toString(answers)); }

    public static void main(String[] args) {
        final String constant = "a";
        final var inferred = "a";
        String variable = "a";
        show("a" + "b" == "ab", constant + "b" == "ab", variable + "b" == "ab", inferred + 'b' == "ab");
        show(FIELD + "b" == "ab", BLANK + "b" == "ab", StringIdentity.FIELD + 1 + 2.0f == "a12.0");
        show((String) "a" + "b" == "ab", (true ? "a" : variable) + "b" == "ab", (true ? "a" : "c") + "b" == "ab");
        show("a" + null == "anull", "" + (char) 97 == "a", "" + Integer.MAX_VALUE == "2147483647");
        show(new String("ab").intern() == "ab", (variable + "b").intern() == "ab");
        for (String s : new String[] {"", "a", " ", "Ω", new String(""), new String("a"), new String(" ")}) {
            String[] results = {
                s + "", "" + s, s.concat(""), "".concat(s), s.trim(), s.strip(), s.stripLeading(), s.stripTrailing(),
                s.substring(0), s.substring(0, 0), s.substring(s.length()), s.toLowerCase(), s.toUpperCase(),
                s.repeat(0), s.repeat(1), s.repeat(2), s.replace('a', 'a'), s.replace("a", "a"), s.replace(s, s),
                s.replace("", ""), s.replace(s, ""), s.replace("x", "y"), s.replaceAll("x", ""), s.replaceAll("a", ""),
                s.replaceFirst("a", ""), s.split(",")[0], s.split("", -1)[0], s.split("a", -1)[0], String.valueOf(s),
                String.join("", s), String.join(s), String.format(s), String.format("%s", s),
                new StringBuilder(s).toString(), new StringBuilder(s).substring(0), String.valueOf(s.toCharArray()),
                String.valueOf(new StringBuilder(s)), new String(s.toCharArray(), 0, 0),
            };
            for (String result : results) {
                System.out.print((result == s ? "S" : "-") + (result == "" ? "E " : "- "));
            }
            System.out.println();
        }
        show(String.valueOf(true) == "true", String.valueOf('a') == "a", String.valueOf(1) == "1");
        show(Double.toString(0.0) == "0.0", String.valueOf(-0.0f) == "-0.0", String.valueOf(0.0 / 0) == "NaN");
        show(String.valueOf(1 / 0.0) == "Infinity", Double.toString(1.0) == "1.0", "" + args.length * 0.0 == "0.0");
        Exception plain = new Exception();
        show(plain.toString() == plain.toString(), plain.getClass().getName() == "java.lang.Exception");
        show(Arrays.toString(new int[0]) == "[]", Arrays.deepToString(new int[0][]) == "[]");
        show(Arrays.toString((int[]) null) == "null", Arrays.deepToString((int[][]) null) == "null");
    }
}
