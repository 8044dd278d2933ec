import java.util.Arrays;

/** What happens before a null argument is noticed. */
public class NullArguments {
    public static void main(String[] args) {
        int[] numbers = null;
        String[] words = null;
        for (int use = 0; use < 7; use++) {
            try {
                switch (use) {
                    case 0 -> Arrays.copyOf(numbers, -1);
                    case 1 -> Arrays.copyOf(words, -1);
                    case 2 -> Arrays.copyOfRange(numbers, 2, 1);
                    case 3 -> Arrays.copyOfRange(words, 2, 1);
                    case 4 -> System.out.println("a".startsWith(null, -1));
                    case 5 -> "a".replaceFirst("b", null);
                    default -> System.out.println("a".startsWith(null, 5));
                }
            } catch (RuntimeException e) {
                System.out.println(use + " " + e.getClass().getSimpleName());
            }
        }
        for (String[] row : new String[][] {{"c", "b", "d", "a", null, "a"}, {"c", "b", null}, {null, "a"}, {null}}) {
            try {
                Arrays.sort(row);
            } catch (NullPointerException e) {
                System.out.println(Arrays.toString(row));
            }
        }
    }
}
