public class FinallyAndJumps {
    static int returnsTwice() {
        try { return 1; } finally { return 2; }
    }

    static int keepsItsValue() {
        int x = 1;
        try { return x; } finally { x = 2; }
    }

    static int swallows() {
        for (;;) {
            try { throw new IllegalStateException(); } finally { break; }
        }
        return 3;
    }

    static int continuesInsteadOfReturning() {
        int i = 0;
        for (; i < 3; i++) {
            try { return -1; } finally { continue; }
        }
        return i;
    }

    static int innerReturnIsAbandoned() {
        try {
            return 1;
        } finally {
            inner: try { return 2; } finally { break inner; }
        }
    }

    static int throwsOnTheWayOut() {
        try {
            try { return 1; } catch (ArithmeticException e) { return 2; } finally { int zero = 0; zero /= zero; }
        } catch (ArithmeticException e) {
            return 3;
        }
    }

    static int yields(int n) {
        int result = switch (n) {
            case 0: try { yield 1; } finally { System.out.print("leaving "); }
            default: try { yield 2; } finally { yield 3; }
        };
        return result;
    }

    public static void main(String[] args) {
        System.out.println(returnsTwice() + " " + keepsItsValue() + " " + swallows());
        System.out.println(continuesInsteadOfReturning() + " " + innerReturnIsAbandoned() + " " + throwsOnTheWayOut());
        System.out.println(yields(0) + " " + yields(1));
        outer: for (int i = 0; i < 2; i++) {
            try {
                while (true) {
                    try { continue outer; } finally { System.out.println("inner " + i); }
                }
            } finally {
                System.out.println("outer " + i);
            }
        }
        try { throw new IllegalArgumentException("lost"); } finally { throw new IllegalStateException("uncaught"); }
    }
}
