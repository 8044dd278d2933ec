/*
version = 1
title = "A shared tally"
topic = "Classes"
kind = "output"
prompt = "One of these two fields is `static`."
hints = ["Draw a static field once, outside all objects.", "Each object has a `mine` of its own."]
*/
class Jar {
    static int all;
    int mine;
    void add(int coins) {
        mine += coins;
        all += coins;
    }
}

Jar a = new Jar();
Jar b = new Jar();
a.add(INT(range(1, 9)));
b.add(INT(range(1, 9)));
a.add(INT(range(1, 9)));
System.out.println(a.mine + " " + a.all);
System.out.println(b.mine + " " + b.all);
