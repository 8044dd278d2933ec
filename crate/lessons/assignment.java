int a = 3;
int b = a;
a = a + 4;
b = b * 2;
System.out.println(a + " " + b);
