package java.awt;

public class Point implements Cloneable, Serializable {
    public int x;
    public int y;

    public Point() {}

    public Point(int x, int y) {
        this.x = x;
        this.y = y;
    }

    public Point(Point other) {
        this(other.x, other.y);
    }

    public double getX() {
        return x;
    }

    public double getY() {
        return y;
    }

    public Point getLocation() {
        return new Point(x, y);
    }

    public void setLocation(Point other) {
        setLocation(other.x, other.y);
    }

    public void setLocation(int x, int y) {
        move(x, y);
    }

    public void setLocation(double x, double y) {
        this.x = (int) Math.floor(x + 0.5);
        this.y = (int) Math.floor(y + 0.5);
    }

    public void move(int x, int y) {
        this.x = x;
        this.y = y;
    }

    public void translate(int dx, int dy) {
        x += dx;
        y += dy;
    }

    public static double distanceSq(double x1, double y1, double x2, double y2) {
        return (x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2);
    }

    public double distanceSq(double otherX, double otherY) {
        return distanceSq(otherX, otherY, getX(), getY());
    }

    public double distanceSq(Point other) {
        return distanceSq(other.getX(), other.getY(), getX(), getY());
    }

    public static double distance(double x1, double y1, double x2, double y2) {
        return Math.sqrt(distanceSq(x1, y1, x2, y2));
    }

    public double distance(double otherX, double otherY) {
        return distance(otherX, otherY, getX(), getY());
    }

    public double distance(Point other) {
        return distance(other.getX(), other.getY(), getX(), getY());
    }

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            return null;
        }
    }

    public boolean equals(Object other) {
        return other instanceof Point && x == ((Point) other).x && y == ((Point) other).y;
    }

    public int hashCode() {
        return Long.hashCode(Native.bits(getX()) ^ Native.bits(getY()) * 31);
    }

    public String toString() {
        return getClass().getName() + "[x=" + x + ",y=" + y + "]";
    }
}
