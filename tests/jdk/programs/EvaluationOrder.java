import java.util.Arrays;

public class EvaluationOrder {
    static int count;

    static int next() { return ++count; }

    public static void main(String[] args) {
        int i = 1;
        i = i++ + i++ * --i;
        i += i += i = 2;
        int[] a = {0, 1, 2}, b = {5, 6, 7}, old = a;
        a[i = 1] = i = 2;
        a[(a = b)[0] - 5] = 9;
        a[--i] += a[i++]++;
        count += next() + count;
        System.out.println(i + Arrays.toString(old) + Arrays.toString(b) + count);
        try { a[9] = next(); } catch (RuntimeException e) { System.out.println(count); }
        try { a[9] += next(); } catch (RuntimeException e) { System.out.println(count); }
        try { a = null; a[next()] = next(); } catch (NullPointerException e) { System.out.println(count); }
        try { int[][] c = new int[-1][next()]; } catch (RuntimeException e) { System.out.println(e + " " + count); }
        StringBuilder text = new StringBuilder("a");
        System.out.println(text + "|" + text.append("b") + "|" + text.append("c"));
        System.out.println("" + text + text.append("d").length());
        System.out.printf("%s %s%n", text, text.append("e"));
    }
}
