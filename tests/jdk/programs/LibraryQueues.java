import java.util.*;
import java.util.function.*;

/** Stacks, deques and heaps. */
public class LibraryQueues {
    public static void main(String[] args) {
        Stack<String> stack = new Stack<>();
        stack.push("a");
        stack.push("b");
        System.out.println(stack + " " + stack.search("a") + stack.pop() + stack.peek() + stack.pop() + stack.empty());
        attempt(() -> stack.pop());
        attempt(() -> stack.elementAt(0));
        List<Deque<Integer>> kinds = List.of(new ArrayDeque<>(), new LinkedList<>());
        for (Deque<Integer> deque : kinds) {
            attempt(() -> deque.poll());
            attempt(() -> deque.pop());
            for (int item = 0; item < 20; item++) {
                deque.push(item);
                deque.offer(-item);
            }
            deque.removeIf(item -> item % 3 == 0);
            deque.removeLastOccurrence(4);
            deque.descendingIterator().forEachRemaining(item -> System.out.print(item + " "));
            System.out.println(deque.peekFirst() + " " + deque.pollLast());
            attempt(() -> {
                for (int item : deque) {
                    deque.pollLast();
                }
                return deque;
            });
            attempt(() -> deque.add(null));
        }
        PriorityQueue<Integer> heap = new PriorityQueue<>(List.of(9, 4, 7, 1, 8, 2, 6));
        heap.add(3);
        heap.remove(4);
        System.out.println(heap);
        while (!heap.isEmpty()) {
            System.out.println(heap.poll() + " " + heap);
        }
        attempt(() -> heap.remove());
        PriorityQueue<String> longest = new PriorityQueue<>(Comparator.comparing(String::length).reversed());
        Collections.addAll(longest, "to", "be", "or", "not", "that", "is");
        System.out.println(longest);
    }

    static void attempt(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }
}
