public class InitializationOrder {
    static int early = peek();
    static int late = 5;
    static final int CONSTANT = 7;

    static int peek() { return late + CONSTANT; }

    static int say(String text) {
        System.out.println(text);
        return text.length();
    }

    static class Constants { static final String NAME = "n" + 1; static { say("never"); } }
    static class Assigned { static int x = say("Assigned"); }
    static class Updated { static int x = say("Updated"); }
    static class Called { static { say("Called"); } static void take(int x) {} }
    static class Hen { static int x = Egg.x + 1; }
    static class Egg { static int x = Hen.x + 10; }
    static class Meddler { static int x = late = 100; }
    static class Broken { static int x = 1 / (early - 7); }

    public static void main(String[] args) {
        System.out.println(early + " " + late + " " + Constants.NAME);
        Assigned.x = say("value first");
        Updated.x += say("class first");
        Called.take(say("argument first"));
        System.out.println(Hen.x + " " + Egg.x);
        System.out.println(late + Meddler.x + late);
        for (int i = 0; i < 2; i++) {
            try {
                System.out.println(Broken.x);
            } catch (ExceptionInInitializerError e) {
                System.out.println(e + " " + e.getCause());
            } catch (NoClassDefFoundError e) {
                System.out.println("still broken");
            }
        }
    }
}
