// A contract with two cases. In one of them, the method throws.
static int balance;

//@ normal_behavior
//@   requires 0 <= amount <= balance;
//@   assignable balance;
//@   ensures balance == \old(balance) - amount;
//@ also exceptional_behavior
//@   requires amount < 0 || amount > balance;
//@   assignable \nothing;
//@   signals_only IllegalArgumentException;
static void withdraw(int amount) {
    if (amount < 0 || amount > balance) throw new IllegalArgumentException();
    balance = balance - amount;
}
