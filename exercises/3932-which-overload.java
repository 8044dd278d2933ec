/*
version = 1
title = "Which overload?"
topic = "Inheritance"
kind = "output"
prompt = "Two methods have the same name. Which one does each call mean?"
hints = ["The compiler chooses, and it knows only the declared type of the argument."]
*/
class Pet { }
class Dog extends Pet { }

class Vet {
    int fee(Pet p) { return INT(range(10, 19)); }
    int fee(Dog d) { return INT(range(20, 39)); }
}

Vet vet = new Vet();
Dog rex = new Dog();
Pet same = rex;
int first = vet.fee(rex);
int second = vet.fee(same);
System.out.println(first + " " + second);
