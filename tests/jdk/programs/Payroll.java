import java.util.*;
import java.util.function.*;

interface Payable {
    double pay();

    default double tax() { return round(pay() * rate(pay())); }

    static double rate(double amount) { return amount > 3000 ? 0.3 : 0.2; }

    private double round(double amount) { return Math.floor(amount * 100) / 100; }
}

abstract class Employee implements Payable {
    private final String name;
    private final String department;

    Employee(String name, String department) {
        this.name = name;
        this.department = department;
    }

    String getName() { return name; }

    String getDepartment() { return department; }

    @Override public boolean equals(Object o) {
        if (this == o) return true;
        if (o == null || getClass() != o.getClass()) return false;
        return Objects.equals(name, ((Employee) o).name);
    }

    @Override public int hashCode() { return Objects.hash(name, 7); }

    @Override public String toString() { return name; }
}

class Salaried extends Employee {
    protected double yearly;

    Salaried(String name, String department, double yearly) {
        super(name, department);
        this.yearly = yearly;
    }

    public double pay() { return yearly / 12; }
}

class Hourly extends Employee {
    private int hours = 120;

    Hourly(String name) { super(name, "Shop"); }

    public double pay() { return hours * 17.25; }

    public double tax() { return super.tax() / 2; }
}

record Invoice(String part, int quantity, double price) implements Payable {
    public double pay() { return quantity * price; }
}

public class Payroll {
    static <T> double sum(Collection<? extends T> items, Predicate<T> wanted, ToDoubleFunction<? super T> measure) {
        double total = 0;
        for (T item : items) if (wanted.test(item)) total += measure.applyAsDouble(item);
        return total;
    }

    public static void main(String[] args) {
        Function<String, Employee> hire = Hourly::new;
        List<Employee> staff = new ArrayList<>(List.of(hire.apply("Uma"), new Salaried("Raj", "Office", 54000)));
        Collections.addAll(staff, new Salaried("Eve", "Shop", 30000), hire.apply("Al"), hire.apply("Uma"));
        staff.sort(Comparator.comparing(Employee::getDepartment).thenComparing(Employee::pay).reversed());
        System.out.println(staff + " " + new HashSet<>(staff) + " " + staff.lastIndexOf(new Hourly("Uma")));
        staff.sort(Comparator.comparingInt((Employee e) -> e.getName().length()).thenComparing(e -> e.getName()));
        PriorityQueue<Payable> due = new PriorityQueue<>((a, b) -> Double.compare(b.pay(), a.pay()));
        due.addAll(staff);
        due.add(new Invoice("toner", 40, 61.5));
        System.out.println(due + " " + sum(due, p -> p instanceof Employee, Payable::tax));
        while (!due.isEmpty()) {
            Payable next = due.poll();
            System.out.printf("%9.2f %8.2f %s%n", next.pay(), next.tax(), next);
        }
    }
}
