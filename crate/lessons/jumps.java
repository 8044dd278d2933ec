for (int i = 1; i < 9; i++) {
    if (i == 2) {
        continue;
    }
    if (i == 4) {
        break;
    }
    System.out.println(i);
}
System.out.println("done");
