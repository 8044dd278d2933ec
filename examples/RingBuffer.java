// A queue that wraps around. A pure method says where each item lies.
public class RingBuffer {
    private /*@ spec_public @*/ final int[] cells;
    private /*@ spec_public @*/ int first, count;
    //@ public invariant 0 <= first < cells.length && 0 <= count <= cells.length;

    //@ requires capacity > 0;
    //@ ensures count == 0;
    public RingBuffer(int capacity) {
        cells = new int[capacity];
    }

    private /*@ pure spec_public @*/ int cellOf(int k) {
        return first + k < cells.length ? first + k : first + k - cells.length;
    }

    //@ requires count < cells.length;
    //@ assignable count, cells[*];
    //@ ensures count == \old(count) + 1 && cells[cellOf(count - 1)] == item;
    //@ ensures (\forall int k; 0 <= k < count - 1; cells[cellOf(k)] == \old(cells[cellOf(k)]));
    public void put(int item) {
        cells[cellOf(count)] = item;
        count++;
    }

    //@ requires count > 0;
    //@ assignable first, count;
    //@ ensures \result == \old(cells[first]) && count == \old(count) - 1;
    //@ ensures (\forall int k; 0 <= k < count; cells[cellOf(k)] == \old(cells[cellOf(k + 1)]));
    public int take() {
        int item = cells[first];
        first = cellOf(1);
        count = count - 1;
        return item;
    }
}
