static int doubled(int n) {
    n = 2 * n;
    return n;
}

public static void main(String[] args) {
    int n = 5;
    int result = doubled(n) + 1;
    System.out.println(n + " " + result);
}
