import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

public class VendingMachine {
    enum Event { COIN, SELECT, REFUND, REFILL }

    interface Listener { void moved(State from, Event by, State to); }

    enum State {
        IDLE("insert a coin") {
            @Override State on(Event event, VendingMachine machine) { return event == Event.COIN ? PAID : this; }
        },
        PAID("choose") {
            @Override State on(Event event, VendingMachine machine) {
                return switch (event) {
                    case COIN, REFILL -> this;
                    case REFUND -> IDLE;
                    case SELECT -> {
                        machine.cans--;
                        yield machine.cans == 0 ? EMPTY : IDLE;
                    }
                };
            }
        },
        EMPTY("sold out") {
            @Override State on(Event event, VendingMachine machine) {
                switch (event) {
                    case REFILL: machine.cans = 2; return IDLE;
                    case COIN: throw new UnsupportedOperationException(prompt);
                    default: return EMPTY;
                }
            }

            @Override public String toString() { return "<" + super.toString() + ">"; }
        };

        protected final String prompt;

        private State(String prompt) { this.prompt = prompt; }

        abstract State on(Event event, VendingMachine machine);
    }

    private State state = State.IDLE;
    private int cans = 2;
    private final List<Listener> listeners = new ArrayList<>();

    void fire(Event event) {
        State before = state;
        state = state.on(event, this);
        listeners.forEach(listener -> listener.moved(before, event, state));
    }

    public static void main(String[] args) {
        var machine = new VendingMachine();
        var visits = new TreeMap<State, Integer>();
        machine.listeners.add((from, by, to) -> System.out.println(from + " -" + by + "-> " + to + ": " + to.prompt));
        machine.listeners.add((from, by, to) -> visits.compute(to, (key, old) -> old == null ? 1 : old + 1));
        for (String word : "select coin refund coin select kick coin coin select coin refill".split(" ")) {
            try {
                machine.fire(Event.valueOf(word.toUpperCase()));
            } catch (IllegalArgumentException | UnsupportedOperationException e) {
                System.out.println(e.getMessage());
            }
        }
        System.out.println(visits + " " + State.EMPTY.name() + State.EMPTY.compareTo(machine.state));
    }
}
