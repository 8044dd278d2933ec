// Holds for real Java too: try it with the overflow check.
//@ requires low <= high;
//@ ensures low <= \result && \result <= high;
//@ ensures low <= x && x <= high ==> \result == x;
static int clamp(int x, int low, int high) {
    if (x < low) return low;
    if (x > high) return high;
    return x;
}
