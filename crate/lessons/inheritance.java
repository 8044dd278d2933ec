class Animal {
    String sound() { return "..."; }
    String twice() { return sound() + sound(); }
}

class Cow extends Animal {
    String sound() { return "moo"; }
}

Animal animal = new Cow();
System.out.println(animal.twice());
