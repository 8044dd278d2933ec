import java.awt.Point;
import java.awt.Rectangle;
import java.io.*;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.*;
import java.util.concurrent.atomic.AtomicInteger;

/** Big integers, rectangles, hash tables, writers and other classes that first-year textbooks use. */
public class LibraryExtras {
    public static void main(String[] args) throws IOException {
        bigIntegers();
        rectangles();
        hashtables();
        smallClasses();
        streams();
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (NullPointerException thrown) {
            System.out.println("null pointer");
        } catch (RuntimeException thrown) {
            System.out.println(thrown);
        }
    }

    static void bigIntegers() {
        String[] texts = {"0", "-1", "+007", "999999999", "1000000000", "-9223372036854775808", "18446744073709551616",
                "999999999999999999999999999", "-500000000999999999", "123456789012345678901234567890123456789"};
        for (String text : texts) {
            BigInteger left = new BigInteger(text);
            System.out.println(left + " " + left.hashCode() + " " + left.intValue() + " " + left.longValue() + " "
                    + left.doubleValue() + " " + left.floatValue() + " " + left.bitLength() + " " + left.toString(16)
                    + " " + left.pow(3) + " " + BigInteger.valueOf(left.longValue()));
            attempt(() -> System.out.println(left.longValueExact() + " " + left.intValueExact()));
            for (String other : texts) {
                BigInteger right = new BigInteger(other);
                System.out.println(left.add(right) + " " + left.subtract(right) + " " + left.multiply(right) + " "
                        + left.gcd(right) + " " + left.compareTo(right) + " " + left.equals(right));
                attempt(() -> System.out.println(left.divide(right) + " " + left.remainder(right)));
                attempt(() -> System.out.println(left.mod(right) + " " + left.modPow(BigInteger.TEN, right)));
                attempt(() -> System.out.println(left.modInverse(right)));
            }
        }
        for (String bad : new String[] {"", "-", "1-2", "+-1", "1.5", "0012345678901x", " 1"}) {
            attempt(() -> new BigInteger(bad));
        }
        attempt(() -> new BigInteger("fffffffffg", 16));
        attempt(() -> BigInteger.TWO.pow(-1));
        for (int exponent = 20; exponent < 60; exponent++) {
            BigInteger divisor = BigInteger.valueOf(-7).pow(exponent);
            System.out.println(Arrays.toString(BigInteger.TEN.pow(2 * exponent).divideAndRemainder(divisor)));
        }
        System.out.println(new BigInteger("-zzzzzzzzzzzzzz", 36) + " " + (BigInteger.valueOf(1) == BigInteger.ONE));
    }

    static void rectangles() {
        Rectangle[] boxes = {new Rectangle(), new Rectangle(5, 10, 20, 30), new Rectangle(8, 12, 2, 2),
                new Rectangle(25, 10, 4, 4), new Rectangle(9, 13, -3, 5), new Rectangle(9, 13, 0, -1)};
        for (Rectangle box : boxes) {
            for (Rectangle other : boxes) {
                Rectangle sum = new Rectangle(box);
                if (!box.isEmpty() && !other.isEmpty()) {
                    sum.add(other);
                }
                System.out.println(box.union(other) + " " + box.intersection(other) + " " + sum + " "
                        + box.contains(other) + " " + box.intersects(other) + " " + box.equals(other));
            }
            Rectangle moved = new Rectangle(box);
            moved.translate(15, 25);
            moved.grow(3, -4);
            System.out.println(moved + " " + moved.hashCode() + " " + moved.getCenterX() + " " + box.contains(9, 13));
            moved.add(new Point(1, 2));
            System.out.println(moved + " " + box.contains(24.5, 10));
        }
    }

    static void hashtables() {
        Hashtable<String, Integer> table = new Hashtable<>();
        attempt(() -> table.keys().nextElement());
        for (int count = 0; count < 40; count++) {
            table.merge("key" + count * 37 % 29, count, Integer::sum);
            if (count % 8 == 0) {
                System.out.println(table);
            }
        }
        table.forEach((key, value) -> System.out.print(key + " "));
        table.values().removeIf(value -> value % 3 == 0);
        for (Enumeration<String> keys = table.keys(); keys.hasMoreElements();) {
            System.out.print(keys.nextElement() + " ");
        }
        System.out.println(new Hashtable<>(table) + " " + table.hashCode() + " " + table.contains(13));
        System.out.println(table.equals(new HashMap<>(table)) + " " + table.remove("key7") + " " + table.entrySet());
        attempt(() -> table.put("none", null));
        attempt(() -> table.get(null));
        attempt(() -> table.keySet().iterator().remove());
        attempt(() -> table.keySet().forEach(key -> table.remove(key)));
    }

    static void smallClasses() {
        Date early = new Date(5_000_000_000L);
        System.out.println(early.getTime() + " " + early.hashCode() + " " + early.compareTo(new Date(7)) + " "
                + early.equals(new Date(5_000_000_000L)) + " " + early.before(new Date(7)));
        attempt(() -> new SecureRandom().nextInt(0));
        AtomicInteger counter = new AtomicInteger(4);
        System.out.println(counter.incrementAndGet() + " " + counter.getAndAdd(3) + " " + counter.compareAndSet(8, 1)
                + " " + counter);
        int[][] rows = {{}, {1, 2}, {1, 9}, {1, 2, 3, 4}};
        for (int[] left : rows) {
            for (int[] right : rows) {
                System.out.print(Arrays.compare(left, right) + "/" + Arrays.mismatch(left, right) + " ");
            }
        }
        System.out.print(System.getProperty("line.separator"));
    }

    static void streams() throws IOException {
        System.out.println(new Scanner(new BufferedInputStream(System.in), "UTF-8").hasNext());
        BufferedWriter writer = new BufferedWriter(new OutputStreamWriter(System.out));
        writer.write("held back");
        writer.newLine();
        System.out.println("first");
        writer.flush();
        PrintWriter printer = new PrintWriter(writer);
        for (int block = 0; block < 5; block++) {
            printer.println(("" + block).repeat(4095));
            System.out.println("after block " + block);
        }
        writer.close();
        try {
            writer.write('x');
        } catch (IOException closed) {
            return;
        }
        throw new IllegalStateException("a closed writer took text");
    }
}
