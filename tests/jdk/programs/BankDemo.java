import java.util.ArrayList;
import java.util.Map;
import java.util.TreeMap;

class InsufficientFundsException extends Exception {
    private final double shortfall;

    public InsufficientFundsException(double shortfall) {
        super(String.format("short by $%.2f", shortfall));
        this.shortfall = shortfall;
    }

    public double getShortfall() { return shortfall; }
}

abstract class Account {
    private static int nextNumber = 1001;
    private final int number;
    private String owner;
    protected double balance;
    protected ArrayList<String> history = new ArrayList<String>();

    public Account(String owner) { this(owner, 0); }

    public Account(String owner, double balance) {
        this.owner = owner;
        this.balance = balance;
        number = nextNumber++;
    }

    public int getNumber() { return number; }

    public void deposit(double amount) {
        if (amount <= 0) throw new IllegalArgumentException("Bad amount: " + amount);
        balance += amount;
        history.add("+" + amount);
    }

    public void withdraw(double amount) throws InsufficientFundsException {
        if (amount > balance) throw new InsufficientFundsException(amount - balance);
        balance -= amount;
        history.add("-" + amount);
    }

    public abstract void endOfMonth();

    @Override
    public String toString() {
        return String.format("%-10s #%d %-6s %,10.2f", getClass().getSimpleName(), number, owner, balance);
    }
}

class Savings extends Account {
    static final double RATE = 0.015;

    Savings(String owner, double balance) { super(owner, balance); }

    @Override
    public void endOfMonth() { deposit(Math.round(balance * RATE * 100) / 100.0); }
}

class Checking extends Account {
    private int withdrawals;

    Checking(String owner) { super(owner); }

    @Override
    public void withdraw(double amount) throws InsufficientFundsException {
        super.withdraw(++withdrawals > 2 ? amount + 1.5 : amount);
    }

    @Override
    public void endOfMonth() { withdrawals = 0; }
}

public class BankDemo {
    private final Map<Integer, Account> accounts = new TreeMap<>();

    private int open(Account account) {
        accounts.put(account.getNumber(), account);
        return account.getNumber();
    }

    private void transfer(int from, int to, double amount) throws InsufficientFundsException {
        if (!accounts.containsKey(to)) throw new IllegalStateException("No account " + to);
        accounts.get(from).withdraw(amount);
        accounts.get(to).deposit(amount);
    }

    public static void main(String[] args) throws InsufficientFundsException {
        BankDemo bank = new BankDemo();
        int ada = bank.open(new Savings("Ada", 2500));
        int bob = bank.open(new Checking("Bob"));
        int[][] orders = {{ada, bob, 300}, {bob, ada, 50}, {bob, ada, 50}, {bob, ada, 200}, {ada, 7, 1}, {ada, bob, 0}};
        for (int[] order : orders) {
            try {
                bank.transfer(order[0], order[1], order[2]);
                System.out.println("Moved " + order[2]);
            } catch (InsufficientFundsException e) {
                System.out.println(e + " / " + e.getShortfall());
            } catch (IllegalArgumentException | IllegalStateException e) {
                System.out.println("Refused: " + e.getMessage());
            }
        }
        for (Account account : bank.accounts.values()) {
            account.endOfMonth();
            System.out.println(account + " " + account.history);
        }
        bank.transfer(bob, ada, 1e6);
    }
}
