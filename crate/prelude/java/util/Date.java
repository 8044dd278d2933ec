package java.util;

public class Date implements Serializable, Comparable<Date> {
    private long time;
    /** The text for a chosen time would depend on the time zone, whereas the present is chance anyway. */
    private boolean isFromClock;

    public Date() {
        time = System.currentTimeMillis();
        isFromClock = true;
    }

    public Date(long time) {
        this.time = time;
    }

    public long getTime() {
        return time;
    }

    public void setTime(long time) {
        this.time = time;
        isFromClock = false;
    }

    public boolean before(Date other) {
        return time < other.time;
    }

    public boolean after(Date other) {
        return time > other.time;
    }

    public int compareTo(Date other) {
        return Long.compare(time, other.time);
    }

    public boolean equals(Object other) {
        return other instanceof Date && getTime() == ((Date) other).getTime();
    }

    public int hashCode() {
        return Long.hashCode(getTime());
    }

    public String toString() {
        // The clock starts on this day, and no run lasts until its end.
        long seconds = time / 1000 - 1_699_920_000L;
        if (!isFromClock || seconds < 0 || seconds >= 24 * 3600) {
            Native.refuse("printing a Date other than the present, which depends on the time zone");
        }
        return String.format("Tue Nov 14 %02d:%02d:%02d UTC 2023", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
