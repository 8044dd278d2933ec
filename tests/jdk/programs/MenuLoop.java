import java.util.ArrayList;
import java.util.InputMismatchException;
import java.util.Scanner;

public class MenuLoop {
    private static Scanner keyboard = new Scanner(System.in);
    private static ArrayList<Item> stock = new ArrayList<>();

    public static void main(String[] args) {
        int choice;
        do {
            System.out.print("1) add 2) list 3) remove 4) total 0) quit > ");
            choice = readInt();
            switch (choice) {
                case 1:
                    add();
                    break;
                case 2:
                    for (int i = 0; i < stock.size(); i++) System.out.println((i + 1) + ". " + stock.get(i));
                    break;
                case 3:
                    try {
                        System.out.println("Removed " + stock.remove(readInt() - 1));
                    } catch (IndexOutOfBoundsException e) {
                        System.out.println(e.getMessage());
                    }
                    break;
                case 4:
                    double total = 0;
                    for (Item item : stock) total += item.price * item.quantity;
                    System.out.printf("Total: %.2f%n", total);
                case 0:
                    break;
                default:
                    System.out.println("Unknown choice " + choice);
            }
        } while (choice != 0);
        System.out.println("Bye, " + keyboard.next() + " " + keyboard.hasNext());
        keyboard.close();
    }

    private static int readInt() {
        while (true) {
            try {
                return keyboard.nextInt();
            } catch (InputMismatchException e) {
                System.out.println("Not a number: " + keyboard.nextLine().trim());
            }
        }
    }

    private static void add() {
        keyboard.nextLine(); // nextInt leaves the end of its line.
        Item item = new Item();
        item.name = keyboard.nextLine();
        item.quantity = readInt();
        item.price = keyboard.hasNextDouble() ? keyboard.nextDouble() : keyboard.next().length();
        stock.add(item);
    }
}

class Item {
    String name;
    int quantity;
    double price;

    public String toString() { return quantity + " x " + name + " @ " + price; }
}
