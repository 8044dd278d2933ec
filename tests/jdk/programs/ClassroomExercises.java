import static java.lang.Math.*;
import java.util.*;

/** The kind of code that a first course has. */
public class ClassroomExercises {
    private static final int SIZE = 4;
    private static long[] memo = new long[60];

    static long fibonacci(int n) {
        return n < 2 ? n : memo[n] != 0 ? memo[n] : (memo[n] = fibonacci(n - 1) + fibonacci(n - 2));
    }

    static void hanoi(int n, char from, char to, char via) {
        if (n == 0) return;
        hanoi(n - 1, from, via, to);
        System.out.println("Move " + n + " from " + from + " to " + to);
        hanoi(n - 1, via, to, from);
    }

    static String caesar(String text, int shift) {
        String result = "";
        for (char c : text.toCharArray()) result += Character.isLetter(c) ? (char) ('a' + (c - 'a' + shift) % 26) : c;
        return result;
    }

    static void check(int age) throws Exception {
        if (age < 0) throw new Exception("Age " + age + " is negative");
    }

    public static void main(String... args) throws Exception {
        System.out.println(fibonacci(50) + " " + caesar("hello, world", 3));
        hanoi(2, 'A', 'C', 'B');
        int triangle[][] = new int[SIZE][];
        for (int row = 0; row < SIZE; row++) {
            triangle[row] = new int[row + 1];
            triangle[row][0] = triangle[row][row] = 1;
            for (int at = 1; at < row; at++) triangle[row][at] = triangle[row - 1][at - 1] + triangle[row - 1][at];
            System.out.println(" ".repeat(SIZE - row) + Arrays.toString(triangle[row]));
        }
        for (int year = 1; year <= 3; year++) System.out.printf("%-4d$%,10.2f%n", year, 1000 * pow(1.05, year));
        System.out.println(round(PI * 100) / 100.0 + " " + (int) sqrt(50) + " " + max(1, 2));
        String[] words = "Was it a car, or a cat?".toLowerCase().replaceAll("[^a-z ]", "").split("\\s+");
        Arrays.sort(words);
        System.out.println(String.join("-", words) + Arrays.toString("abc".split("")));
        try {
            check(Integer.parseInt("-3"));
        } catch (Exception e) {
            System.out.println("Error: " + e.getMessage());
            e.printStackTrace();
        }
    }
}
