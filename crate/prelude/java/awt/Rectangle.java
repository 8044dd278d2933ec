package java.awt;

public class Rectangle implements Cloneable, Serializable {
    public int x;
    public int y;
    public int width;
    public int height;

    public Rectangle() {}

    public Rectangle(int x, int y, int width, int height) {
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
    }

    public Rectangle(int width, int height) {
        this(0, 0, width, height);
    }

    public Rectangle(Point corner) {
        this(corner.x, corner.y, 0, 0);
    }

    public Rectangle(Rectangle other) {
        this(other.x, other.y, other.width, other.height);
    }

    /** The JDK clips such values in ways that it does not document. */
    private static int fitted(long value) {
        if (value != (int) value) {
            Native.refuse("a Rectangle that reaches beyond the range of int");
        }
        return (int) value;
    }

    private int right() {
        return fitted((long) x + width);
    }

    private int bottom() {
        return fitted((long) y + height);
    }

    private static Rectangle between(int left, int top, int right, int bottom) {
        return new Rectangle(left, top, fitted((long) right - left), fitted((long) bottom - top));
    }

    private void become(Rectangle other) {
        setBounds(other.x, other.y, other.width, other.height);
    }

    public double getX() {
        return x;
    }

    public double getY() {
        return y;
    }

    public double getWidth() {
        return width;
    }

    public double getHeight() {
        return height;
    }

    public double getMinX() {
        return getX();
    }

    public double getMinY() {
        return getY();
    }

    public double getMaxX() {
        return getX() + getWidth();
    }

    public double getMaxY() {
        return getY() + getHeight();
    }

    public double getCenterX() {
        return getX() + getWidth() / 2;
    }

    public double getCenterY() {
        return getY() + getHeight() / 2;
    }

    public Point getLocation() {
        return new Point(x, y);
    }

    public Rectangle getBounds() {
        return new Rectangle(this);
    }

    public void setLocation(Point corner) {
        setLocation(corner.x, corner.y);
    }

    public void setLocation(int x, int y) {
        this.x = x;
        this.y = y;
    }

    public void setSize(int width, int height) {
        this.width = width;
        this.height = height;
    }

    public void setBounds(Rectangle other) {
        become(other);
    }

    public void setBounds(int x, int y, int width, int height) {
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
    }

    public void translate(int dx, int dy) {
        x = fitted((long) x + dx);
        y = fitted((long) y + dy);
    }

    public void grow(int dx, int dy) {
        become(between(fitted((long) x - dx), fitted((long) y - dy),
                fitted((long) right() + dx), fitted((long) bottom() + dy)));
    }

    public void add(int pointX, int pointY) {
        become(union(new Rectangle(pointX, pointY, 0, 0)));
    }

    public void add(Point point) {
        add(point.x, point.y);
    }

    public void add(Rectangle other) {
        if (width < 0 || height < 0 || other.width < 0 || other.height < 0) {
            Native.refuse("adding Rectangles of which one has a negative side");
        }
        become(union(other));
    }

    public boolean isEmpty() {
        return width <= 0 || height <= 0;
    }

    public boolean contains(int pointX, int pointY) {
        return pointX >= x && pointY >= y && pointX < right() && pointY < bottom();
    }

    public boolean contains(double pointX, double pointY) {
        return pointX >= getX() && pointY >= getY() && pointX < getMaxX() && pointY < getMaxY();
    }

    public boolean contains(Point point) {
        return contains(point.x, point.y);
    }

    public boolean contains(int otherX, int otherY, int otherWidth, int otherHeight) {
        return otherWidth > 0 && otherHeight > 0 && otherX >= x && otherY >= y
                && fitted((long) otherX + otherWidth) <= right() && fitted((long) otherY + otherHeight) <= bottom();
    }

    public boolean contains(Rectangle other) {
        return contains(other.x, other.y, other.width, other.height);
    }

    public boolean intersects(Rectangle other) {
        return !intersection(other).isEmpty();
    }

    public Rectangle intersection(Rectangle other) {
        return between(Math.max(x, other.x), Math.max(y, other.y),
                Math.min(right(), other.right()), Math.min(bottom(), other.bottom()));
    }

    /** A rectangle with a negative side counts as absent. */
    public Rectangle union(Rectangle other) {
        if (width < 0 || height < 0) {
            return new Rectangle(other);
        }
        if (other.width < 0 || other.height < 0) {
            return new Rectangle(this);
        }
        return between(Math.min(x, other.x), Math.min(y, other.y),
                Math.max(right(), other.right()), Math.max(bottom(), other.bottom()));
    }

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            return null;
        }
    }

    public boolean equals(Object other) {
        if (!(other instanceof Rectangle)) {
            return false;
        }
        Rectangle box = (Rectangle) other;
        return x == box.x && y == box.y && width == box.width && height == box.height;
    }

    public int hashCode() {
        return Long.hashCode(Native.bits(getX()) + Native.bits(getY()) * 37
                + Native.bits(getWidth()) * 43 + Native.bits(getHeight()) * 47);
    }

    public String toString() {
        return getClass().getName() + "[x=" + x + ",y=" + y + ",width=" + width + ",height=" + height + "]";
    }
}
