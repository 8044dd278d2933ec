int[] a = {6, 0};
try {
    System.out.println("before");
    int share = a[0] / a[1];
    System.out.println("after");
} catch (ArithmeticException e) {
    System.out.println("caught");
} finally {
    System.out.println("finally");
}
