package java.lang;

final class CaseInsensitiveOrder implements Comparator<String>, Serializable {
    public int compare(String left, String right) {
        return left.compareToIgnoreCase(right);
    }
}
