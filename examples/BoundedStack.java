// A stack in an array, and a client that relies on its contracts alone.
public class BoundedStack {
    private /*@ spec_public @*/ final int[] items;
    private /*@ spec_public @*/ int size;
    //@ public invariant 0 <= size <= items.length;

    //@ requires capacity > 0;
    //@ ensures size == 0 && items.length == capacity;
    public BoundedStack(int capacity) {
        items = new int[capacity];
    }

    //@ requires size < items.length;
    //@ assignable size, items[size];
    //@ ensures size == \old(size) + 1 && items[size - 1] == item;
    public void push(int item) {
        items[size] = item;
        size++;
    }

    //@ requires size > 0;
    //@ assignable size;
    //@ ensures size == \old(size) - 1 && \result == items[size];
    public int pop() {
        size = size - 1;
        return items[size];
    }

    //@ ensures \result == b;
    public static int lastIn(int a, int b) {
        BoundedStack stack = new BoundedStack(2);
        stack.push(a);
        stack.push(b);
        return stack.pop();
    }
}
