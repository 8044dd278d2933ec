// An invariant about neighbours is enough to know which item is the greatest.
public class Scores {
    private /*@ spec_public @*/ int[] points = new int[10];
    private /*@ spec_public @*/ int count;
    //@ public invariant 0 <= count <= points.length;
    //@ public invariant (\forall int k; 0 < k < count; points[k - 1] <= points[k]);

    //@ ensures \result ==> points[count - 1] == score;
    public boolean addRecord(int score) {
        if (count == points.length || count > 0 && score < points[count - 1]) return false;
        points[count] = score;
        count++;
        return true;
    }

    //@ requires count > 0;
    //@ ensures (\forall int k; 0 <= k < count; points[k] <= \result);
    public /*@ pure @*/ int best() {
        return points[count - 1];
    }
}
