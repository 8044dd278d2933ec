/*
version = 1
title = "Pick the letter"
topic = "Strings"
kind = "hole"
prompt = "Work out what the loop does with the letter in `wanted`."
hints = ["Is the loop about where the letter is, or about how often it is there?"]
holes = [2]
choices = true
*/
String text = STRING(range(6, 8), range('a', 'e'));
char wanted = CHAR(range('a', 'e'));
int n = 0;
for (int i = 0; i < text.length(); i++) {
    if (text.charAt(i) == wanted) n++;
}
ASSERT(n > 0);
System.out.println(n);
