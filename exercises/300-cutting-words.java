/*
version = 1
title = "Cutting words"
topic = "Strings"
kind = "output"
prompt = "Count the positions in the word carefully."
hints = ["The first character has the index 0.", "`substring(a, b)` includes position `a`, and stops before position `b`."]
*/
String word = STRING(list("lantern", "compass", "harvest", "dolphin", "blanket", "mustard", "crystal", "penguin", "journey", "volcano", "library", "kitchen"));
int from = INT(range(1, 3));
String part = word.substring(from, from + INT(range(2, 4)));
System.out.println(part);
System.out.println(word.charAt(INT(range(1, 5))));
