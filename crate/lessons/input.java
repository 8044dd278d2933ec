Scanner in = new Scanner("12 apples\n7 pears");
int count = in.nextInt();
String rest = in.nextLine();
int more = in.nextInt();
String word = in.next();
