/*
version = 1
title = "Twins"
topic = "Equality"
kind = "output"
prompt = "Two lists can look alike without being the same list."
hints = ["`==` asks whether two arrows end at the same object.", "`equals` compares the elements that the lists have at that moment."]
*/
List<Integer> a = new ArrayList<>();
a.add(INT(range(1, 9)));
List<Integer> b = new ArrayList<>(a);
List<Integer> c = a;
int score = INT(range(1, 15));
if (a == b) score += 40;
if (a.equals(b)) score += INT(range(2, 6));
c.add(INT(range(1, 9)));
if (a == c) score *= 2;
if (a.equals(b)) score++;
System.out.println(score);
