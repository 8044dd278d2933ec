// A ghost field counts what the code has no need of. A helper may be called while an invariant is broken.
public class Turnstile {
    private /*@ spec_public @*/ int inside;
    private /*@ spec_public @*/ boolean isLocked;
    //@ public ghost int entered;
    //@ public invariant 0 <= inside <= entered && inside <= 50 && (isLocked <==> inside == 50);

    //@ assignable isLocked;
    //@ ensures isLocked <==> inside == 50;
    private /*@ helper @*/ void updateLock() {
        isLocked = inside == 50;
    }

    //@ requires !isLocked;
    public void enter() {
        inside++;
        //@ set entered = entered + 1;
        updateLock();
    }

    //@ requires inside > 0;
    //@ ensures !isLocked;
    public void leave() {
        inside = inside - 1;
        updateLock();
    }
}
