import java.io.*;
import java.util.*;
import java.util.function.*;

/** Scanners, readers and tokenizers on strings. */
public class LibraryScanning {
    public static void main(String[] args) throws IOException {
        Scanner in = new Scanner("12 abc 3.5\n  1,234 99999999999 TRUE\r\n\nlast line");
        attempt(() -> in.nextInt());
        attempt(() -> in.nextInt());
        attempt(() -> in.hasNextDouble() + " [" + in.nextLine() + "]");
        attempt(() -> in.nextInt());
        attempt(() -> in.nextInt());
        attempt(() -> in.nextDouble() + " " + in.nextBoolean());
        while (in.hasNextLine()) {
            System.out.println("[" + in.nextLine() + "]");
        }
        attempt(() -> in.next());
        attempt(() -> in.nextLine());
        in.close();
        attempt(() -> in.hasNext());
        for (String delimiter : new String[] {",", "\\s*,\\s*", "", "\\A"}) {
            Scanner fields = new Scanner("a , 1,,b").useDelimiter(delimiter);
            while (fields.hasNext()) {
                System.out.print(fields.hasNextInt() + "[" + fields.next() + "]");
            }
            System.out.println();
        }
        try (BufferedReader reader = new BufferedReader(new StringReader("one\r\ntwo\r\rthree"))) {
            System.out.println(reader.read());
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                System.out.println("[" + line + "]");
            }
        }
        StringTokenizer tokens = new StringTokenizer("1+22 *3", "+* ", true);
        System.out.println(tokens.countTokens());
        while (tokens.hasMoreTokens()) {
            System.out.print("[" + tokens.nextToken() + "]");
        }
        attempt(() -> tokens.nextToken());
    }

    static void attempt(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }
}
