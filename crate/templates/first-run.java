public class Main {
    static int largest(int[] numbers) {
        int best = 0;
        for (int i = 1; i < numbers.length; i++) {
            if (numbers[i] > numbers[best]) {
                best = i;
            }
        }
        return numbers[best];
    }

    public static void main(String[] args) {
        int[] heights = {172, 185, 169, 190, 177};
        System.out.println("Tallest: " + largest(heights));
    }
}
