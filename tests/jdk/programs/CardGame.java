import java.util.*;

public class CardGame {
    enum Suit { CLUBS, DIAMONDS, HEARTS, SPADES }

    enum Rank {
        TWO(2), THREE(3), FOUR(4), FIVE(5), SIX(6), SEVEN(7), EIGHT(8), NINE(9), TEN, JACK, QUEEN, KING, ACE(11);

        final int points;

        Rank() { this(10); }

        Rank(int points) { this.points = points; }
    }

    record Card(Rank rank, Suit suit) implements Comparable<Card> {
        Card {
            Objects.requireNonNull(rank, "rank");
        }

        public int compareTo(Card other) {
            int byRank = rank.compareTo(other.rank);
            return byRank != 0 ? byRank : suit.ordinal() - other.suit.ordinal();
        }

        @Override
        public String toString() { return rank.name().toLowerCase() + "/" + suit.toString().charAt(0); }
    }

    static class Deck {
        private final Deque<Card> cards;

        Deck(Random random) {
            List<Card> all = new ArrayList<>();
            for (Suit suit : Suit.values())
                for (Rank rank : Rank.values())
                    all.add(new Card(rank, suit));
            Collections.shuffle(all, random);
            cards = new ArrayDeque<>(all);
        }

        Card draw() { return cards.pop(); }
    }

    record Player(String name, int limit, List<Card> hand) {
        Player(String name, int limit) { this(name, limit, new LinkedList<>()); }

        int score() {
            int total = 0, aces = 0;
            for (var card : hand) {
                total += card.rank().points;
                if (card.rank() == Rank.ACE) aces++;
            }
            while (total > 21 && aces-- > 0) total -= 10;
            return total;
        }
    }

    public static void main(String[] args) {
        Random random = new Random(2024);
        var players = List.of(new Player("Ann", 15), new Player("Ben", 17), new Player("Cy", 19));
        Map<String, Integer> wins = new HashMap<>();
        for (int round = 1; round <= 6; round++) {
            Deck deck = new Deck(random);
            Player best = null;
            for (Player player : players) {
                player.hand().clear();
                while (player.score() < player.limit() + random.nextInt(2)) player.hand().add(deck.draw());
                Collections.sort(player.hand());
                System.out.println(player + " " + player.score() + " high " + Collections.max(player.hand()));
                if (player.score() <= 21 && (best == null || player.score() > best.score())) best = player;
            }
            wins.merge(best == null ? "house" : best.name(), 1, Integer::sum);
        }
        System.out.println(wins);
        System.out.println(new Card(Rank.ACE, Suit.CLUBS).equals(new Card(Rank.valueOf("ACE"), Suit.values()[0])));
    }
}
