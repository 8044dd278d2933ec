int points = 72;
String grade;
if (points >= 85) {
    grade = "A";
} else if (points >= 70) {
    grade = "B";
} else if (points >= 50) {
    grade = "C";
} else {
    grade = "F";
}
System.out.println(grade);
