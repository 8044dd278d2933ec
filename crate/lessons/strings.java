String word = "tracing";
char first = word.charAt(0);
String part = word.substring(1, 4);
word.toUpperCase();
boolean same = part.equals("rac");
System.out.println(word + first);
