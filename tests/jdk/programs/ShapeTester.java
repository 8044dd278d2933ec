import java.awt.Point;
import java.util.Arrays;

public class ShapeTester
{
    public static void main(String[] args)
    {
        Shape[] shapes = { new Circle(1.5), new Rectangle(2, 3), new Square(2), new Rectangle(2, 2), new Circle(0.5) };
        Arrays.sort(shapes);
        for (int i = 0; i < shapes.length; i++)
        {
            shapes[i].corner.translate(i, 2 * i);
            System.out.println(shapes[i]);
            if (shapes[i] instanceof Scalable)
            {
                ((Scalable) shapes[i]).twice();
                System.out.println("  grown to " + shapes[i].area());
            }
        }
        System.out.println(shapes[1].equals(shapes[2]) + " " + (shapes[1] == shapes[2]) + " " + Shape.count);
        System.out.println(shapes[4].corner + " " + shapes[4].corner.distance(new Point(1, 4)));
        try
        {
            Circle wrong = (Circle) shapes[1];
            System.out.println(wrong);
        }
        catch (ClassCastException e)
        {
            System.out.println("not a circle");
        }
        Shape[] squares = new Square[1];
        squares[0] = shapes[0];
    }
}

interface Scalable
{
    double DOUBLE = 2;

    void scale(double factor);

    default void twice() { scale(DOUBLE); }
}

abstract class Shape implements Comparable<Shape>
{
    static int count;
    Point corner = new Point();

    protected Shape() { count++; }

    public abstract double area();

    public int compareTo(Shape other) { return Double.compare(area(), other.area()); }

    public String toString()
    {
        return getClass().getName() + " at " + corner.x + "," + corner.y + String.format(" area %.3f", area());
    }
}

class Circle extends Shape
{
    private double radius;

    public Circle(double r) { radius = r; }

    public double area() { return Math.PI * radius * radius; }
}

class Rectangle extends Shape implements Scalable
{
    private double width, height;

    public Rectangle(double width, double height)
    {
        super();
        this.width = width;
        this.height = height;
    }

    public double area() { return width * height; }

    public void scale(double factor)
    {
        width *= factor;
        height *= factor;
    }

    public boolean equals(Object other)
    {
        if (!(other instanceof Rectangle)) return false;
        Rectangle that = (Rectangle) other;
        return width == that.width && height == that.height;
    }
}

final class Square extends Rectangle
{
    public Square(int side) { super(side, side); }

    public String toString() { return super.toString() + " (regular)"; }
}
