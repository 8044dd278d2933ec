package java.util;

/** Only locales that format numbers and change case alike. */
public final class Locale implements Cloneable, Serializable {
    public static final Locale ENGLISH = named("en", "");
    public static final Locale US = named("en", "US");
    public static final Locale UK = named("en", "GB");
    public static final Locale ROOT = named("", "");

    private String language;
    private String country;

    private Locale() {}

    private static Locale named(String language, String country) {
        Locale locale = new Locale();
        locale.language = language;
        locale.country = country;
        return locale;
    }

    public static void setDefault(Locale locale) {
        if (Objects.requireNonNull(locale, "Can't set default locale to NULL") != US) {
            Native.refuse("a default locale other than Locale.US");
        }
    }

    public String getLanguage() {
        return language;
    }

    public String getCountry() {
        return country;
    }

    public int hashCode() {
        return 31 * (31 * 31 * language.hashCode() + country.hashCode());
    }

    public final String toString() {
        return country.isEmpty() ? language : language + "_" + country;
    }
}
