package java.lang;

public final class Class<T> {
    // One object for each class, so that == compares classes.
    private static Class<?> newest;

    private final Class<?> earlier;
    // Null where the JDK has another class than we do.
    private final String name;
    private final String simpleName;

    private Class(String name, String simpleName) {
        this.earlier = newest;
        this.name = name;
        this.simpleName = simpleName;
    }

    static Class<?> of(String name, String simpleName) {
        for (Class<?> known = newest; known != null; known = known.earlier) {
            if (name == null ? known.name == null && known.simpleName.equals(simpleName) : name.equals(known.name)) {
                return known;
            }
        }
        newest = new Class<Object>(name, simpleName);
        return newest;
    }

    public String getName() {
        if (name == null) {
            Native.refuse("the name of a class that the JDK keeps to itself");
        }
        return name;
    }

    public String getSimpleName() {
        getName();
        return simpleName;
    }

    public String toString() {
        return "class " + getName();
    }
}
