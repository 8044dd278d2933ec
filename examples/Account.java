// A class invariant, and a method whose two accounts could be one.
public class Account {
    private /*@ spec_public @*/ int balance;
    //@ public invariant balance >= 0;

    //@ ensures balance == 0;
    public Account() {
        balance = 0;
    }

    //@ requires amount > 0;
    //@ assignable balance;
    //@ ensures balance == \old(balance) + amount;
    public void deposit(int amount) {
        balance = balance + amount;
    }

    //@ requires 0 < amount <= balance && other != this;
    //@ assignable balance, other.balance;
    //@ ensures balance + other.balance == \old(balance + other.balance);
    public void transferTo(Account other, int amount) {
        balance = balance - amount;
        other.deposit(amount);
    }
}
