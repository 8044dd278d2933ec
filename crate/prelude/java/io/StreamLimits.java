package java.io;

/** What readers and writers refuse. */
final class StreamLimits {
    static void requireUtf8(String encoding) {
        if (!"UTF-8".equalsIgnoreCase(encoding) && !"UTF8".equalsIgnoreCase(encoding)) {
            Native.refuse("an encoding other than UTF-8");
        }
    }

    /** The JDK's exception, and how much it writes first, differ from writer to writer. */
    static void requireRange(int length, int start, int count) {
        if (start < 0 || count < 0 || count > length - start) {
            Native.refuse("writing a range that lies outside its text");
        }
    }
}
