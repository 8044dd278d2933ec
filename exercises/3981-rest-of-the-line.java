/*
version = 1
title = "The rest of the line"
topic = "Input"
kind = "output"
prompt = "`nextInt` and `next` read one word. `nextLine` reads up to the end of the line."
hints = ["Mark your place in the input. `nextInt` stops right after the number.", "If nothing is left of a line, `nextLine` gives the empty string."]
input = '''
INT(range(17, 30))
STRING(list("Ada", "Bo", "Cy", "Di")) STRING(list("Lee", "Kim", "Roy"))
INT(range(1, 9))'''
*/
Scanner in = new Scanner(System.in);
int age = in.nextInt();
String a = in.nextLine();
String b = in.next();
in.nextLine();
int years = in.nextInt();
System.out.println("<" + a + ">");
System.out.println("<" + b + ">");
System.out.println(age + years);
