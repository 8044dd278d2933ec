import java.io.*;
import java.lang.reflect.InvocationTargetException;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;

/**
 * Runs compiled programs in one JVM. Each line of the input has a main class, whether assertions are on, and a
 * folder, which gets the files `output` and `ending`.
 */
public class RunAll {
    public static void main(String[] args) throws Exception {
        URL[] classes = {Path.of(args[0]).toUri().toURL()};
        PrintStream errors = System.err;
        for (String line : new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
            String[] job = line.split("\t");
            ByteArrayOutputStream output = new ByteArrayOutputStream();
            System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
            System.setErr(new PrintStream(OutputStream.nullOutputStream()));
            String ending = "normal";
            try (URLClassLoader loader = new URLClassLoader(classes, null)) {
                loader.setDefaultAssertionStatus(Boolean.parseBoolean(job[1]));
                loader.loadClass(job[0]).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
            } catch (InvocationTargetException | ExceptionInInitializerError uncaught) {
                ending = "exception";
            } finally {
                System.setErr(errors);
            }
            Files.write(Path.of(job[2], "output"), output.toByteArray());
            Files.writeString(Path.of(job[2], "ending"), ending);
        }
    }
}
