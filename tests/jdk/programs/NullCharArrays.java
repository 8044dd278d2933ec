/** A null `char[]` throws where any other null is written as "null". */
public class NullCharArrays {
    public static void main(String[] args) {
        char[] none = null;
        StringBuilder text = new StringBuilder("ab");
        for (int use = 0; use < 9; use++) {
            try {
                switch (use) {
                    case 0 -> System.out.print(none);
                    case 1 -> System.out.println(none);
                    case 2 -> System.err.println(none);
                    case 3 -> text.append(none);
                    case 4 -> text.insert(1, none);
                    case 5 -> text.insert(7, none);
                    case 6 -> String.valueOf(none);
                    case 7 -> new String(none);
                    default -> text.append((String) null);
                }
                System.out.println(use + " " + text);
            } catch (RuntimeException e) {
                System.out.println(use + " " + e.getClass().getSimpleName());
            }
        }
    }
}
