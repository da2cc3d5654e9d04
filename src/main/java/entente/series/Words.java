package entente.series;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words of a heading say about its column, in the languages of Europe's providers. */
public enum Words {
    TIME(
            "time|times|timestamp|date|dates|datetime|datum|zeit|zeitstempel|zeitpunkt|uhrzeit|temps|horodate|horodatage|fecha|data|tid|tijd|dato|mtu|utc|epoch|unix|hour|hours|heure|heures|stunde|day|jour|tag|period|periode|start|from|von|(?:yyyy|aaaa|jjjj)mm(?:dd|jj|tt)[hmnis]*"),
    COUNTER("t|time|temps|zeit|hour|hours|heure|stunde|step|timestep|index|period|seconds|minutes"),
    YEAR("year|yr|yyyy|annee|jahr|ano|anno|an|jaar|aaaa|jjjj|rok"),
    MONTH("month|mo|mois|monat|mes|mese|maand|manad|maned|miesiac"),
    DAY("day|dy|dd|jour|tag|dia|giorno|dag|dzien"),
    HOUR(
            "hour|hours|hr|hh|h|he|heure|heures|stunde|hora|ora|uur|godzina|time|zeit|uhrzeit|period|periode|periodo|interval|quarter|hhmm|std|timme|hrs"),
    MINUTE("minute|minutes|min|mi|mn|minuto"),
    END(
            "end|ends|ending|ended|\\w*end(?:time|date|zeit|zeitpunkt|datum)|(?:period|interval|hour)end(?:ing)?|he|to|until|till?|bis|(?:intervall|perioden|stunden|zeitraum)?ende|fin|fine|final|fim|hasta|tot|eind(?:e|tijd|datum)?|slutt?(?:id)?|koniec"),
    START(
            "start|\\w*start(?:time|date|zeit|datum)|begin|beginning|from|von|beginn|anfang|debut|desde|van|inicio|inizio|fra|fran"),
    TOTAL(
            "total|totals|subtotal|zwischensumme|sum|summe|somme|gesamt|mean|average|avg|moyenne|mittelwert|min|max|minimum|maximum"),
    RUNNING_TOTAL(
            "cumul\\w*|kumul\\w*|accumulated|acumulad[oa]|zahlerstand|zaehlerstand|meterstand|matarstallning|index|register|counter|totali[sz]er|readings?|lectura|lettura"),
    UNIT("unit|units|unite|einheit|unidad|eenheid|uom"),
    VALUE("value|values|valeur|wert|valor|valore|waarde");

    private static final Pattern BREAKS = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
    private final Pattern words;

    Words(String words) {
        this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
    }

    /** Whether any word of the heading is one of these. */
    public boolean in(String heading) {
        return of(heading).anyMatch(words.asMatchPredicate());
    }

    /** Whether the heading is one of these and no more, but for anything in brackets. */
    public boolean is(String heading) {
        return words.matcher(String.join(
                        " ", of(heading.replaceFirst("[(\\[].*", "")).toList()))
                .matches();
    }

    private static Stream<String> of(String heading) {
        return BREAKS.splitAsStream(ACCENTS.matcher(Normalizer.normalize(heading, Normalizer.Form.NFD))
                        .replaceAll(""))
                .filter(word -> !word.isEmpty());
    }

    /** In small letters and without accents. */
    public static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The same for two names that differ only in case, blanks, or how a letter is encoded. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("\\s+", "")
                .toLowerCase(Locale.ROOT);
    }
}
