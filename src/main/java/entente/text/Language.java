package entente.text;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A language that Entente speaks. One is in force for the whole process, and English until another is chosen. */
public enum Language {
    ENGLISH(Locale.UK, "English"),
    FRENCH(Locale.FRANCE, "Français");

    private static final AtomicReference<Language> CURRENT = new AtomicReference<>(ENGLISH);

    private static final ThreadLocal<@Nullable Language> BORROWED = new ThreadLocal<>();

    private final Locale locale;
    private final String ownName;

    Language(Locale locale, String ownName) {
        this.locale = locale;
        this.ownName = ownName;
    }

    public static Language current() {
        return Objects.requireNonNullElse(BORROWED.get(), CURRENT.get());
    }

    /** Does the work in this language on the present thread alone, as for a file that was written in it. */
    public <T> T speaking(Supplier<T> work) {
        var before = BORROWED.get();
        BORROWED.set(this);
        try {
            return work.get();
        } finally {
            BORROWED.set(before);
        }
    }

    /** From "fr", "FR", "fr-BE" or "fr_FR.UTF-8". */
    public static Optional<Language> ofCode(String code) {
        String language = code.strip().split("[-_.]", -1)[0];
        return Stream.of(values())
                .filter(each -> each.code().equalsIgnoreCase(language))
                .findFirst();
    }

    public static Language ofSystem() {
        return ofCode(System.getProperty("user.language", "")).orElse(ENGLISH);
    }

    /** JavaFX's and picocli's own texts follow. The computer's number format stays, since its spreadsheets use it. */
    public void use() {
        CURRENT.set(this);
        var numberFormat = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(locale);
        Locale.setDefault(Locale.Category.FORMAT, numberFormat);
    }

    public String code() {
        return locale.getLanguage();
    }

    public Locale locale() {
        return locale;
    }

    public String ownName() {
        return ownName;
    }

    public char decimalMark() {
        return this == FRENCH ? ',' : '.';
    }
}
