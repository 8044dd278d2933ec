import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;

public class LinkedSequence<E> implements Iterable<E> {
    private class Node {
        private E data;
        private Node previous = this, next = this;

        void unlink() {
            previous.next = next;
            next.previous = previous;
            size--;
            changes++;
        }
    }

    private final Node sentinel = new Node();
    private int size, changes;

    @SafeVarargs
    public static <T> LinkedSequence<T> of(T... items) {
        LinkedSequence<T> made = new LinkedSequence<>();
        for (T item : items) made.add(item);
        return made;
    }

    public LinkedSequence<E> add(E data) {
        Node node = this.new Node();
        node.data = data;
        node.previous = sentinel.previous;
        node.next = sentinel;
        sentinel.previous = sentinel.previous.next = node;
        size++;
        changes++;
        return this;
    }

    @Override
    public Iterator<E> iterator() {
        return new Iterator<E>() {
            private Node current = sentinel;
            private int changes = LinkedSequence.this.changes;

            public boolean hasNext() { return current.next != sentinel; }

            public E next() {
                if (changes != LinkedSequence.this.changes) throw new ConcurrentModificationException();
                if (!hasNext()) throw new NoSuchElementException("past the end");
                current = current.next;
                return current.data;
            }

            public void remove() {
                current.unlink();
                changes++;
            }
        };
    }

    @Override
    public String toString() {
        StringBuffer text = new StringBuffer("(");
        for (E data : this) text.append(data).append(' ');
        return text.append("| ").append(size).append(')').toString();
    }

    public static void main(String[] args) {
        LinkedSequence<Integer> numbers = of(3, 8, 5, 12).add(7).add(200);
        for (Iterator<Integer> it = numbers.iterator(); it.hasNext(); ) {
            if (it.next() % 2 == 0) it.remove();
        }
        System.out.println(of(numbers, LinkedSequence.<String>of("a", null)));
        numbers.forEach(System.out::println);
        try {
            for (int n : numbers) numbers.add(n);
        } catch (ConcurrentModificationException e) {
            System.out.println(e + " " + numbers);
        }
        of().iterator().next();
    }
}
