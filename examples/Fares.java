// Each class has to keep the contract of its interface, on which a caller relies.
interface Fare {
    //@ requires full >= 0;
    //@ ensures 0 <= \result <= full;
    /*@ pure @*/ int price(int full);
}

class HalfFare implements Fare {
    public int price(int full) {
        return full - full / 2;
    }
}

class Voucher implements Fare {
    private int worth = 5;
    //@ private invariant worth > 0;

    public int price(int full) {
        return full > worth ? full - worth : 0;
    }
}

class Fares {
    //@ requires 0 <= full <= paid;
    //@ ensures \result >= 0;
    static int change(Fare fare, int full, int paid) {
        return paid - fare.price(full);
    }
}
