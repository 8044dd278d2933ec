/*
version = 1
title = "A lost result"
topic = "References"
kind = "output"
prompt = "Watch what happens to the result of each call."
hints = ["A string never changes. Its methods return a new one.", "A `StringBuilder` does change."]
*/
String word = STRING(list("plum", "pear", "lime", "kiwi"));
word.toUpperCase();
StringBuilder text = new StringBuilder(word);
text.append(INT(range(10, 29)));
word = word.substring(INT(range(1, 2)));
word.concat("s");
System.out.println(word.length());
System.out.println(word);
System.out.println(text);
