// A reference can be null only where it is declared nullable.
public class LinkedStack {
    static class Node {
        final int item;
        final /*@ nullable @*/ Node below;

        Node(int item, /*@ nullable @*/ Node below) {
            this.item = item;
            this.below = below;
        }
    }

    private /*@ spec_public nullable @*/ Node top;

    //@ assignable top;
    //@ ensures \fresh(top) && top.item == item && top.below == \old(top);
    public void push(int item) {
        top = new Node(item, top);
    }

    //@ requires top != null;
    //@ ensures \result == \old(top.item) && top == \old(top.below);
    //@ also exceptional_behavior
    //@ requires top == null;
    //@ signals_only IllegalStateException;
    public int pop() {
        if (top == null) throw new IllegalStateException("The stack is empty.");
        int item = top.item;
        top = top.below;
        return item;
    }
}
