public class Surrogates {
    public static void main(String[] args) {
        String[] texts = {"😀", "😁", "𐐀", "𐐨", "Ω", "a", "ΟΔΟΣ Σ", "ŉİ", "\ud83d", "\ude00x"};
        for (String a : texts) {
            for (String b : texts) System.out.print(a.compareToIgnoreCase(b) + " " + a.equalsIgnoreCase(b) + " ");
            System.out.println(a.toLowerCase() + a.toUpperCase() + new StringBuilder(a).reverse());
        }
        for (char half : "😀😀".substring(0, 3).toCharArray()) System.out.print(half);
    }
}
