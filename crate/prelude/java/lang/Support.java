package java.lang;

// What the language itself needs: the checker and the interpreter call these methods.
final class Support {
    static String text(Object value) {
        return value == null ? "null" : value.toString();
    }

    static void uncaught(Throwable thrown) {
        String text = Native.className(thrown);
        try {
            text = thrown.describe();
        } finally {
            Native.uncaught(thrown, text);
        }
    }

    static boolean equal(Object one, Object other) {
        return one == other || one != null && one.equals(other);
    }

    static boolean same(Object one, Object other) {
        return equal(one, other);
    }

    static boolean same(boolean one, boolean other) {
        return one == other;
    }

    static boolean same(long one, long other) {
        return one == other;
    }

    static boolean same(double one, double other) {
        return Double.compare(one, other) == 0;
    }

    static int hash(Object value) {
        return value == null ? 0 : value.hashCode();
    }

    static <E extends Enum<E>> E constant(E[] all, String name, String enumName) {
        if (name == null) {
            throw new NullPointerException("Name is null");
        }
        for (E constant : all) {
            if (constant.name().equals(name)) {
                return constant;
            }
        }
        throw new IllegalArgumentException("No enum constant " + enumName + "." + name);
    }

    // Piece by piece, since an object's toString runs only when its turn has come. Null after the last piece.
    private static String piece(String format, Object[] values, int position) {
        int index = Native.pieceArgument(format, position);
        Object[] given = values;
        if (index >= 0 && values != null && index < values.length && values[index] != null) {
            given = new Object[values.length];
            given[index] = values[index].toString();
        }
        return Native.formatPiece(format, given, position);
    }

    static String format(String format, Object[] values) {
        StringBuilder text = new StringBuilder();
        String piece;
        for (int position = 0; (piece = piece(format, values, position)) != null; position++) {
            text.append(piece);
        }
        return text.toString();
    }

    static void printf(String format, Object[] values) {
        String piece;
        for (int position = 0; (piece = piece(format, values, position)) != null; position++) {
            System.out.print(piece);
        }
    }

    static void printfError(String format, Object[] values) {
        System.err.print(format(format, values));
    }

    // These three are List.remove as beginners imagine it.
    static Object removeLeavingGap(List<Object> list, int index) {
        return list.set(index, null);
    }

    static boolean removeValueLeavingGap(List<Object> list, Object value) {
        int index = list.indexOf(value);
        if (index >= 0) {
            list.set(index, null);
        }
        return index >= 0;
    }

    static Object removeValue(List<Object> list, int value) {
        Object boxed = value;
        list.remove(boxed);
        return boxed;
    }
}
