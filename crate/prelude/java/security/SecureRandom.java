package java.security;

/** Its numbers cannot be foreseen, so an unseeded Random stands in for it. */
public class SecureRandom extends Random {
    public SecureRandom() {}

    public void setSeed(long seed) {
        Native.refuse("a seed for a SecureRandom");
    }

    public String toString() {
        Native.refuse("printing a SecureRandom itself");
        return null;
    }
}
