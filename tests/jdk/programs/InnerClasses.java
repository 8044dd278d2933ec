import java.util.*;
import java.util.function.*;

public class InnerClasses {
    private String name;
    private int clicks;

    InnerClasses(String name) { this.name = name; }

    class Button {
        String name = "button" + ++clicks;

        class Label {
            String text(String name) { return name + " " + Button.this.name + " " + InnerClasses.this.name; }
        }

        String owner() { return InnerClasses.this.name; }
    }

    class Toggle extends Button {
        Toggle(InnerClasses other) { other.super(); }

        String both() { return owner() + " and " + InnerClasses.this.name; }
    }

    abstract static class Greeter {
        Greeter(int times) { while (times-- > 0) System.out.println(greet()); }

        abstract String greet();
    }

    Supplier<String> counter(int step) {
        int[] total = {0};
        class Counter {
            int next() { return total[0] += step; }

            Counter copy() { return new Counter(); }
        }
        class Twice extends Counter {
            @Override int next() { return super.next() + copy().next(); }
        }
        Supplier<Counter> make = Twice::new;
        return () -> this.name + make.get().next();
    }

    public static void main(String[] args) {
        InnerClasses left = new InnerClasses("left"), right = new InnerClasses("right");
        InnerClasses.Button.Label label = left.new Button().new Label();
        System.out.println(label.text("plain") + ", " + left.new Toggle(right).both() + left.clicks + right.clicks);
        Supplier<String> counter = left.counter(5);
        System.out.println(counter.get() + counter.get() + right.counter(1).get());
        String word = left.name.toUpperCase();
        var greeter = new Greeter(1) {
            String mark = "!";

            String greet() { return word + mark; }
        };
        greeter.mark += "?";
        System.out.println(greeter.greet() + " " + greeter.getClass().getName() + " " + label.getClass().getName());
        List<IntSupplier> later = new ArrayList<>();
        for (int n : new int[] {1, 2, 3}) later.add(() -> n * left.clicks);
        left.clicks = 10;
        for (IntSupplier it : later) System.out.println(it.getAsInt());
        Supplier<String> bound = left.name::toUpperCase, lazy = () -> left.name.toUpperCase();
        left.name = "changed";
        Function<Integer, Function<Integer, Integer>> add = a -> b -> a + b;
        System.out.println(bound.get() + lazy.get() + add.apply(1).andThen(add.apply(20)).apply(300));
    }
}
