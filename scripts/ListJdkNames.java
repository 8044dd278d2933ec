import java.lang.reflect.*;
import java.net.URI;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

/**
 * Prints crate/prelude/names-in-jdk.txt, by which a message tells what Java lacks from what only Tracewright lacks.
 * Run it with JDK 17 from the project's folder, whenever the class library has gained a class.
 */
public class ListJdkNames {
    private static final List<String> PACKAGES = List.of("java.lang", "java.util", "java.io", "java.math", "java.text",
            "java.time", "java.util.function", "java.util.regex", "java.util.concurrent.atomic");

    public static void main(String[] args) throws Exception {
        FileSystem jdk = FileSystems.getFileSystem(URI.create("jrt:/"));
        Set<String> absent = new TreeSet<>();
        for (String home : PACKAGES) {
            Path folder = jdk.getPath("/modules/java.base", home.split("\\."));
            for (Path file : Files.list(folder).filter(it -> it.toString().matches("[^$-]*\\.class")).toList()) {
                String name = file.getFileName().toString().replace(".class", "");
                Class<?> type = Class.forName(home + "." + name, false, null);
                if (Modifier.isPublic(type.getModifiers())) absent.add(type.getSimpleName());
            }
        }
        for (Path file : Files.walk(Path.of("crate/prelude/java")).filter(Files::isRegularFile).sorted().toList()) {
            String source = Files.readString(file);
            String home = source.replaceFirst("(?s).*?package ([\\w.]+);.*", "$1");
            for (String line : source.lines().filter(it -> it.startsWith("public ")).toList()) {
                String name = line.replaceFirst(".*?(class|interface) (\\w+).*", "$2");
                // It came with Java 25.
                if (name.equals("IO")) continue;
                Class<?> type = Class.forName(home + "." + name);
                absent.remove(type.getSimpleName());
                printMissingMembers(type, source);
            }
        }
        System.out.println("* " + String.join(" ", absent));
    }

    private static void printMissingMembers(Class<?> type, String source) {
        Stream<Member> members = Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getFields()));
        Set<String> missing = members
                .filter(member -> member.getDeclaringClass() == type || !isInPrelude(member.getDeclaringClass()))
                .map(Member::getName)
                .filter(name -> !source.matches("(?s).*(public|default|\n    \\w)[^\n(=]* " + name + "[(;, ].*"))
                .collect(Collectors.toCollection(TreeSet::new));
        if (!missing.isEmpty()) System.out.println(type.getSimpleName() + " " + String.join(" ", missing));
    }

    private static boolean isInPrelude(Class<?> type) {
        return type == Object.class || Throwable.class.isAssignableFrom(type) || Iterable.class.isAssignableFrom(type);
    }
}
