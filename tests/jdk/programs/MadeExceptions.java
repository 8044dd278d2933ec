import java.io.FileNotFoundException;
import java.util.InputMismatchException;

public class MadeExceptions {
    public static void main(String[] args) {
        Throwable[] all = {
            new AssertionError(), new AssertionError(42), new AssertionError('c'), new AssertionError((String) null),
            new AssertionError(new Error("cause")), new AssertionError("text", new Error()),
            new IndexOutOfBoundsException(3), new ArrayIndexOutOfBoundsException('a'),
            new StringIndexOutOfBoundsException(-1), new IndexOutOfBoundsException("text"),
            new RuntimeException((Throwable) null), new RuntimeException(null, new Error()),
            new Exception(new FileNotFoundException("file")), new InputMismatchException(), new NullPointerException(),
        };
        for (Throwable made : all) System.out.println(made + " / " + made.getMessage() + " / " + made.getCause());
        try {
            assert args.length > 0 : new Exception("detail");
        } catch (AssertionError e) {
            System.out.println(e + " / " + e.getCause());
        }
    }
}
