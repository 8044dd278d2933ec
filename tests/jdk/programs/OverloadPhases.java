import java.util.*;
import java.util.function.*;

public class OverloadPhases {
    static String widen(long x) { return "long"; }
    static String widen(Integer x) { return "Integer"; }
    static String widen(Object x) { return "Object"; }

    static String box(Long x) { return "Long"; }
    static String box(Number x) { return "Number"; }
    static String box(int... x) { return "int..." + x.length; }

    static String unbox(double x) { return "double"; }
    static String unbox(Object... x) { return x == null ? "no array" : "Object..." + x.length; }

    static <T> String generic(T x) { return "T"; }
    static <T extends Comparable<T>> String generic(T x) { return "Comparable"; }
    static String generic(Collection<?> x) { return "Collection"; }

    static String shape(Supplier<String> f) { return "Supplier"; }
    static String shape(Runnable f) { return "Runnable"; }
    static String shape(IntPredicate f) { return "IntPredicate"; }

    static class Animal {
        String name = "animal";

        static String kind() { return "Animal.kind"; }
        private String secret() { return "Animal.secret"; }
        String meet(Animal other) { return "Animal meets animal " + secret(); }
        Animal self() { return this; }
        public boolean equals(Animal other) { return true; }
    }

    static class Dog extends Animal {
        String name = "dog";

        static String kind() { return "Dog.kind"; }
        String secret() { return "Dog.secret"; }
        String meet(Animal other) { return "Dog meets " + other.name + ", " + super.meet(other); }
        String meet(Dog other) { return "Dog meets " + other.name + " " + super.name; }
        Dog self() { return this; }
    }

    public static void main(String[] args) {
        Integer one = 1;
        Short small = 2;
        System.out.println(List.of(widen(1), widen(one), widen(small), widen('c'), widen(1.0), widen(null)));
        System.out.println(List.of(box(1), box(1L), box('c'), box(), box(1, one), box(1f)));
        System.out.println(List.of(unbox(one), unbox(true), unbox(null), unbox((Object) null), unbox(new int[3])));
        System.out.println(unbox(new String[3]) + generic(1) + generic(new Dog()) + generic(new ArrayList<Dog>()));
        System.out.println(shape(() -> "a".trim()) + shape(() -> {}) + shape(x -> x > 0));
        Dog dog = new Dog();
        Animal animal = dog;
        System.out.println(animal.meet(dog) + "\n" + dog.meet(dog) + "\n" + dog.meet(animal));
        System.out.println(animal.kind() + dog.kind() + animal.self().name + dog.self().name);
        Object object = new Dog();
        System.out.println(dog.equals(new Dog()) + " " + dog.equals(object) + " " + List.of(dog).contains(object));
        List<Integer> numbers = new ArrayList<>(List.of(5, 1, 2, 0));
        System.out.println(numbers.remove(one) + " " + numbers.remove(1) + " " + numbers.remove(small) + " " + numbers);
        Collection<Integer> same = numbers;
        System.out.println(same.remove(0) + " " + same);
    }
}
