/*
version = 1
title = "A fresh card"
topic = "References"
kind = "output"
prompt = "This method assigns to a field and to its parameter. What does the caller notice?"
hints = ["The parameter `c` starts as a second arrow to the caller's card.", "After `c = new Card()`, where does `mine` point?"]
*/
class Card {
    int points;
}

static void renew(Card c) {
    c.points += INT(range(2, 9));
    c = new Card();
    c.points = INT(range(1, 9));
}

@MAIN
static void start() {
    Card mine = new Card();
    mine.points = INT(range(10, 30));
    renew(mine);
    System.out.println(mine.points);
}
