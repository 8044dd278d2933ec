public class ObjectInitialization {
    static int say(String text) {
        System.out.println(text);
        return text.length();
    }

    interface Plain { int PLAIN = say("Plain, only when read"); }

    interface WithDefault {
        int MARK = say("WithDefault, with its class");

        default void unused() {}
    }

    static class Base {
        static int shared = say("Base static");
        int first = say("Base field");

        { say("Base block"); }

        Base() { this(say("Base argument")); say("Base()"); }

        Base(int n) { say("Base(int) sees " + describe()); }

        String describe() { return "base"; }
    }

    static class Derived extends Base implements Plain, WithDefault {
        static { say("Derived static"); }

        final int constant = 4;
        final int computed;
        int reset = 1, kept;
        String name = "derived";

        { computed = say("Derived block"); }

        Derived() { say("Derived() sees " + describe()); }

        Derived(boolean fail) {
            super(say("super argument"));
            if (fail) throw new IllegalStateException("half made");
        }

        @Override String describe() { return name + " " + constant + " " + computed + " " + ++reset + " " + ++kept; }
    }

    static class Single {
        static final Single ONLY = new Single();
        static int made = 10;
        static int untouched;

        Single() { made++; untouched++; }
    }

    enum Level {
        LOW, HIGH;

        static { say("Level static"); }

        Level() { say("Level " + name() + ordinal()); }
    }

    public static void main(String[] args) {
        Derived[] none = new Derived[2];
        say("through the subclass " + Derived.shared + (none[0] instanceof Base));
        new Derived();
        try {
            none[0] = new Derived(true);
        } catch (IllegalStateException e) {
            say(e.getMessage() + " " + none[0]);
        }
        say(none[1].shared + " " + Derived.PLAIN + " " + Single.made + " " + Single.untouched + " " + Level.HIGH);
    }
}
