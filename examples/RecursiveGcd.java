// Euclid's algorithm, recursively.
//@ requires a >= 0 && b >= 0;
//@ ensures \result == gcd(a, b);
//@ decreases b;
static int euclid(int a, int b) {
    if (b == 0) return a;
    return euclid(b, a % b);
}
