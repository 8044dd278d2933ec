record Spot(int x, int y) {}

Spot a = new Spot(1, 2);
Spot b = new Spot(1, 2);
Spot c = a;
boolean identical = a == b;
boolean equal = a.equals(b);
boolean alias = a == c;
