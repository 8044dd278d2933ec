// A static invariant, and one that ties each object to a static field.
public class Tickets {
    private /*@ spec_public @*/ static int issued = 0;
    private /*@ spec_public @*/ final int number;
    //@ public static invariant issued >= 0;
    //@ public invariant 1 <= number <= issued;

    //@ assignable issued;
    //@ ensures number == issued && issued == \old(issued) + 1;
    public Tickets() {
        issued = issued + 1;
        number = issued;
    }

    //@ ensures \result.number > earlier.number;
    public static Tickets after(Tickets earlier) {
        return new Tickets();
    }
}
