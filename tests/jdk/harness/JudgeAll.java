import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.tools.*;

/**
 * Prints for each file of the input `accepted`, `crashed`, or the code and line of javac's first error. Each file is
 * a task of its own, because after a syntax error in one file javac does not check the others.
 */
public class JudgeAll {
    public static void main(String[] args) throws Exception {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        files.setLocation(StandardLocation.CLASS_PATH, List.of());
        for (String path : new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
            DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
            var sources = List.of(underAnyName(files.getJavaFileObjects(path).iterator().next()));
            List<String> options = List.of("-proc:none", "-d", args[0]);
            boolean compiled = javac.getTask(Writer.nullWriter(), files, found, options, null, sources).call();
            System.out.println(found.getDiagnostics().stream()
                    .filter(it -> it.getKind() == Diagnostic.Kind.ERROR)
                    .map(it -> it.getCode() + " in line " + it.getLineNumber())
                    .findFirst()
                    .orElse(compiled ? "accepted" : "crashed"));
        }
    }

    /** Tracewright does not compare public classes with the file's name, so javac must not either. */
    static JavaFileObject underAnyName(JavaFileObject file) {
        return new ForwardingJavaFileObject<>(file) {
            @Override
            public boolean isNameCompatible(String name, Kind kind) {
                return !name.endsWith("-info");
            }
        };
    }
}
