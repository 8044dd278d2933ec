import java.util.*;
import java.util.function.Function;

public class Wildcards {
    record Pair<A, B>(A first, B second) {
        Pair<B, A> swap() { return new Pair<>(second, first); }

        <C> Pair<C, B> map(Function<? super A, ? extends C> f) { return new Pair<>(f.apply(first), second); }
    }

    static class ArrayStack<T> {
        @SuppressWarnings("unchecked")
        private T[] items = (T[]) new Object[1];
        private int size;

        void pushAll(Iterable<? extends T> source) {
            for (T item : source) {
                if (size == items.length) items = Arrays.copyOf(items, 2 * size);
                items[size++] = item;
            }
        }

        void popAll(Collection<? super T> target) { while (size > 0) target.add(items[--size]); }
    }

    static double sum(List<? extends Number> numbers) {
        double total = 0;
        for (Number n : numbers) total += n.doubleValue();
        return total;
    }

    static <T extends Number & Comparable<T>> int largest(T a, T b) { return (a.compareTo(b) > 0 ? a : b).intValue(); }

    static void rotate(List<?> list) { rotateCaptured(list); }

    private static <T> void rotateCaptured(List<T> list) { list.add(list.remove(0)); }

    static <T> T either(boolean first, T a, T b) { return first ? a : b; }

    public static void main(String[] args) {
        ArrayStack<Number> stack = new ArrayStack<>();
        stack.pushAll(List.of(1, 2));
        stack.pushAll(Arrays.asList(2.5, 4L));
        List<Object> objects = new ArrayList<>();
        stack.popAll(objects);
        rotate(objects);
        System.out.println(objects + " " + sum(List.of(1, 2.5f)) + " " + largest(2.5, 7.5));
        System.out.println(either(false, 1, 2.5).intValue() + either(true, "ab", new StringBuilder()).length());
        System.out.println(new Pair<>("word", List.of('x')).map(String::length).swap().map(list -> list.get(0) + 1));
        List<? super Integer> sink = objects;
        sink.add(9);
        List<String> words = new ArrayList<>(Collections.nCopies(1, "w"));
        List raw = words;
        raw.add(sink.get(4));
        Object fine = words.get(1);
        System.out.println(words + " " + fine + " " + (raw.getClass() == objects.getClass()));
        try {
            String polluted = words.get(1);
        } catch (ClassCastException e) {
            System.out.println("the cast is where the value is read");
        }
    }
}
