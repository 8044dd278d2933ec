/*
version = 1
title = "Equal or identical"
topic = "Strings"
kind = "output"
prompt = "Java has two ways to compare strings, and they ask different questions."
hints = ["`new` always makes another object. An assignment does not."]
*/
String a = STRING(list("oak", "elm", "fir", "ash", "yew"));
String b = new String(a);
String c = b;
int score = INT(range(1, 15));
if (a == b) score += 40;
if (a.equals(b)) score += INT(range(2, 6));
if (b == c) score *= 2;
System.out.println(score);
