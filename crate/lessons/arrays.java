int[] a = {4, 7, 1};
int[] same = a;
for (int i = 1; i < a.length; i++) {
    a[i] = a[i] + a[i - 1];
}
System.out.println(same[2]);
