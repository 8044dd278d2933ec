/** The first switch on an enum sets up all enums that its outermost class switches on, before its own selector runs. */
public class EnumSwitchOrder {
    static int say(String what) {
        System.out.println(what);
        return 0;
    }

    enum Suit { HEARTS, SPADES; static final int SHOWN = say("Suit"); }
    enum Rank { ACE, KING; static final int SHOWN = say("Rank"); }
    enum Side { FRONT, BACK; static final int SHOWN = say("Side"); }
    enum Unused { ONLY; static final int SHOWN = say("Unused"); }

    static Rank drawn() {
        say("selector");
        return Rank.KING;
    }

    static int neverCalled(Suit suit) {
        return switch (suit) { case HEARTS -> 1; case SPADES -> 2; };
    }

    public static void main(String[] args) {
        say("start");
        switch (drawn()) {
            case ACE -> say("ace");
            case KING -> say("king");
        }
        say("between");
        switch (Side.BACK) {
            case FRONT: say("front");
            default: say("back");
        }
        Other.run();
        Third.run(null, null);
    }
}

class Other {
    enum Level { LOW, HIGH; static final int SHOWN = EnumSwitchOrder.say("Level"); }

    static void run() {
        EnumSwitchOrder.say("other");
        switch (Level.LOW) {
            case LOW -> EnumSwitchOrder.say("low");
            default -> EnumSwitchOrder.say("high");
        }
    }
}

class Third {
    enum Outer { A; static final int SHOWN = EnumSwitchOrder.say("Outer"); }
    enum Inner { A; static final int SHOWN = EnumSwitchOrder.say("Inner"); }
    enum First { A; static final int SHOWN = EnumSwitchOrder.say("First"); }
    enum Second { A; static final int SHOWN = EnumSwitchOrder.say("Second"); }

    static void run(Outer outer, Inner inner) {
        Runnable first = () -> { switch (First.A) { case A: break; } };
        Runnable second = () -> { switch (Second.A) { case A: break; } };
        try {
            switch (outer) { case A: switch (inner) { case A: break; } }
        } catch (NullPointerException e) {
            EnumSwitchOrder.say(java.util.Collections.nCopies(1, 1).getClass().getName());
        }
    }
}
