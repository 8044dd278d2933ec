import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import java.lang.reflect.*;
import java.nio.file.*;
import java.util.*;
import javax.tools.*;
import javax.tools.JavaFileObject.Kind;

/**
 * Compiles and runs programs in one JVM. Each line of the input has a main class, whether assertions are on, and a
 * source file. The file's folder has the program's `input`, and gets the files `output` and `ending`.
 */
public class RunAll {
    record Job(String mainClass, boolean assertions, Path source) {}

    static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, Locale.ROOT, UTF_8);
    static final PrintStream ERRORS = System.err;
    static final int BATCH = 100;

    public static void main(String[] args) throws Exception {
        FILES.setLocation(StandardLocation.CLASS_PATH, List.of());
        List<Job> batch = new ArrayList<>();
        for (String line : new String(System.in.readAllBytes(), UTF_8).split("\n")) {
            String[] parts = line.split("\t");
            Job job = new Job(parts[0], Boolean.parseBoolean(parts[1]), Path.of(parts[2]));
            // Compiling together is much faster, but only a package keeps two programs' class names apart.
            if (job.mainClass.contains(".")) batch.add(job);
            else compileAndRun(List.of(job));
            if (batch.size() == BATCH) {
                compileAndRun(batch);
                batch.clear();
            }
        }
        if (!batch.isEmpty()) compileAndRun(batch);
    }

    static void compileAndRun(List<Job> jobs) throws Exception {
        Map<String, ByteArrayOutputStream> classes = new HashMap<>();
        JavaFileManager memory = new ForwardingJavaFileManager<>(FILES) {
            @Override
            public JavaFileObject getJavaFileForOutput(Location at, String name, Kind kind, FileObject source) {
                return new SimpleJavaFileObject(source.toUri(), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                    }
                };
            }
        };
        var sources = FILES.getJavaFileObjectsFromPaths(jobs.stream().map(Job::source).toList());
        if (!JAVAC.getTask(null, memory, null, List.of("-proc:none", "-nowarn"), null, sources).call()) System.exit(1);
        for (Job job : jobs) run(job, loader(classes));
    }

    static ClassLoader loader(Map<String, ByteArrayOutputStream> classes) {
        return new ClassLoader(null) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (!classes.containsKey(name)) throw new ClassNotFoundException(name);
                byte[] code = classes.get(name).toByteArray();
                return defineClass(name, code, 0, code.length);
            }
        };
    }

    static void run(Job job, ClassLoader loader) throws Exception {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        System.setIn(new ByteArrayInputStream(Files.readAllBytes(job.source.resolveSibling("input"))));
        System.setOut(new PrintStream(output, true, UTF_8));
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        String ending = "normal";
        try {
            loader.setDefaultAssertionStatus(job.assertions);
            Method main = loader.loadClass(job.mainClass).getMethod("main", String[].class);
            main.invoke(null, (Object) new String[0]);
        } catch (InvocationTargetException | ExceptionInInitializerError uncaught) {
            ending = uncaught.getCause() instanceof VerifyError ? "miscompiled" : "exception";
        } catch (VerifyError javacsFault) {
            ending = "miscompiled";
        } finally {
            System.setErr(ERRORS);
        }
        Files.write(job.source.resolveSibling("output"), output.toByteArray());
        Files.writeString(job.source.resolveSibling("ending"), ending);
    }
}
