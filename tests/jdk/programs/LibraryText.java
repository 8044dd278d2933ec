import java.util.*;
import java.util.function.*;

/** Strings, builders and boxes reached through their supertypes, and the rarer methods on them. */
public class LibraryText {
    public static void main(String[] args) {
        List<CharSequence> texts = List.of("abc", new StringBuilder("de"), new StringBuffer("f"));
        for (CharSequence text : texts) {
            System.out.println(text.length() + " " + text.charAt(0) + text.subSequence(0, 1) + "abcde".contains(text));
            attempt(() -> text.charAt(5));
        }
        System.out.println(String.join("-", texts) + String.format(Locale.US, " %.2f", 1.5));
        System.out.println("Hello".regionMatches(true, 1, "ELL", 0, 3) + " " + "Hello".regionMatches(1, "ELL", 0, 3));
        attempt(() -> new StringJoiner(", ", "[", "]").add("a").add(null));
        attempt(() -> new StringBuilder("ab").append("xyz", 1, 3).insert(1, new char[] {'p', 'q'}, 1, 1));
        attempt(() -> new StringBuilder("ab").append("xyz", 1, 4));
        attempt(() -> new StringBuilder("ab").append(new char[2], 1, 4));
        attempt(() -> new StringBuilder("ab").insert(1, new char[2], 1, 4));
        attempt(() -> new StringBuilder("ab").insert(1, "xyz", 2, 1));
        attempt(() -> {
            "abc".getChars(0, 3, new char[2], 0);
            return "copied";
        });
        StringBuffer buffer = new StringBuffer("ab");
        for (int round = 0; round < 4; round++) {
            buffer.append(round).append(2.5).insert(0, true).reverse();
            System.out.println(buffer + " " + buffer.capacity());
        }
        attempt(() -> buffer.deleteCharAt(99));
        Number[] numbers = {(byte) 1, (short) 2, 300, 1L << 40, 2.5f, -0.0};
        for (Number number : numbers) {
            System.out.println(number + " " + number.byteValue() + " " + number.doubleValue()
                    + " " + number.hashCode());
            System.out.println(number.equals(300) + " " + number.equals(0.0));
        }
        Comparable<Character> letter = 'a';
        System.out.println(letter.compareTo('d') + " " + Boolean.TRUE.hashCode() + " " + Short.valueOf("7"));
        attempt(() -> Math.negateExact(Integer.MIN_VALUE));
        attempt(() -> Math.incrementExact(Long.MAX_VALUE));
        attempt(() -> Math.absExact(Integer.MIN_VALUE));
        attempt(() -> new ArrayIndexOutOfBoundsException(3));
        attempt(() -> new AssertionError(2.5));
        attempt(() -> new UnknownFormatConversionException("q"));
        attempt(() -> new MissingFormatArgumentException("%d"));
    }

    static void attempt(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }
}
