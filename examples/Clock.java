// A model method says what the two fields stand for.
public class Clock {
    private /*@ spec_public @*/ int hour, minute;
    //@ public invariant 0 <= hour < 24 && 0 <= minute < 60;

    //@ public model int time() { return 60 * hour + minute; }

    //@ requires time() < 1439;
    //@ ensures time() == \old(time()) + 1;
    //@ also
    //@ requires time() == 1439;
    //@ ensures time() == 0;
    public void tick() {
        minute++;
        if (minute == 60) {
            minute = 0;
            hour = (hour + 1) % 24;
        }
    }

    //@ ensures \result <==> time() < other.time();
    public /*@ pure @*/ boolean isBefore(Clock other) {
        return hour < other.hour || hour == other.hour && minute < other.minute;
    }
}
