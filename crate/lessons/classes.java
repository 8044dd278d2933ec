class Ticket {
    static int sold;
    int number;

    Ticket() {
        sold++;
        this.number = sold;
    }
}

Ticket first = new Ticket();
Ticket second = new Ticket();
System.out.println(first.number + " of " + Ticket.sold);
