import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

class Student implements Comparable<Student> {
    private String myName;
    private List<Double> myMarks;

    public Student(String name) {
        myName = name;
        myMarks = new ArrayList<Double>();
    }

    public void addMark(double mark) {
        if (mark < 0 || mark > 100) {
            throw new IllegalArgumentException(mark + " is out of range");
        }
        myMarks.add(mark);
    }

    public Double average() {
        if (myMarks.isEmpty()) return null;
        double sum = 0.0;
        for (double mark : myMarks) sum += mark;
        return sum / myMarks.size();
    }

    public char letter() {
        return "FFFFFFDCBAA".charAt(average().intValue() / 10);
    }

    public int compareTo(Student other) { return myName.compareToIgnoreCase(other.myName); }

    public String toString() { return myName + myMarks; }
}

public class GradeBook {
    public static void main(String args[]) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        int expected = Integer.parseInt(reader.readLine().trim());
        List<Student> students = new ArrayList<>(expected);
        String line;
        while ((line = reader.readLine()) != null) {
            String[] parts = line.split(",");
            Student student = new Student(parts[0]);
            for (int i = 1; i < parts.length; i++) {
                try {
                    student.addMark(Double.parseDouble(parts[i]));
                } catch (NumberFormatException e) {
                    System.out.println("Unreadable: " + e.getMessage());
                } catch (IllegalArgumentException e) {
                    System.out.println("Skipped: " + e.getMessage());
                }
            }
            students.add(student);
        }
        reader.close();
        Collections.sort(students, Collections.reverseOrder());
        for (Student student : students) {
            try {
                System.out.printf("%-28s %6.1f %c%n", student, student.average(), student.letter());
            } catch (NullPointerException e) {
                System.out.println(student + " has average " + student.average());
            }
        }
    }
}
