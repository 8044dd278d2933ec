import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.tools.*;

/**
 * Prints for each file of the input `accepted`, or javac's first error. Each file is a task of its own, because
 * after a syntax error in one file javac does not check the others.
 */
public class JudgeAll {
    public static void main(String[] args) throws Exception {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        for (String path : new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
            DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
            List<String> options = List.of("-proc:none", "-d", args[0]);
            javac.getTask(null, files, found, options, null, files.getJavaFileObjects(path)).call();
            System.out.println(found.getDiagnostics().stream()
                    .filter(it -> it.getKind() == Diagnostic.Kind.ERROR)
                    .map(Diagnostic::getCode)
                    .findFirst()
                    .orElse("accepted"));
        }
    }
}
