package entente.series.time;

import entente.series.Column;
import entente.series.ReadingLog;
import entente.series.Words;
import entente.series.table.Headings;
import entente.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the words of a file say on whether its times mark the starts or the ends of their steps. */
final class StampHints {
    private static final String STEP =
            "(?:time ?(?:step|interval|period)|(?:half.)?hour|period|interval|step|slot|heure|pas\\b|tranche|zeitraum|zeitschritt|stunde|viertelstunde|mess|hora|ora\\b|uur|timm|tijdvak)";
    private static final String OF =
            "[ _-](?:(?:of|the|each|every|its|an?|de|du|des|der|del|della|la|chaque|cada|van|het|af|av|jeweiligen|averaging|measurement|metering|settlement|trading|\\d+.?min\\w*)[ _-]|d?(?:el)?l?l['’]|d['’])*";
    private static final Pattern ENDS =
            statement("end|ende|fin|final|fine|fim|einde?|slut(?:et)?", "end(?:ing|ed|e|s)?", "right");
    private static final Pattern STARTS = statement(
            "start|begin|beginning|beginn|anfang|debut|inicio|inizio", "start(?:ing)?|beginn?(?:ing)?|anfang", "left");

    /** Words that may be about the times' meaning, or about something else. */
    private static final Pattern VAGUE = Pattern.compile(
            "(?:preceding|previous|past|last|prior|vorangegangenen?|vorhergehenden?|vergangenen?|afgelopen|voorafgaande?) (?:\\d+.?min|"
                    + STEP + ")|" + STEP + "\\w* (?:precedente|ecoulee|anterior)|backward"
                    + "|(?:minutes?|minuten|hour|interval|period|stunde|heure) (?:before|prior to|preceding|(?:leading )?up to|vor de[mr]|avant l|precedant)"
                    + "|(?:period|interval|averag|integrat|aggregat|reference|zeitbezug|alignment)[\\w ]{0,20}[ :=,]+(?:end|ending|ende|fin|right)$"
                    + "|(?:stamp|label|convention|zeitstempel|horodat|\\btimes\\b)[^,;.]{0,40}\\b(?:end|ends|ending|ende|fin)\\b");

    /** "End of period: 31/12/2022" tells what the file covers. */
    private static final Pattern DATE_FOLLOWS = Pattern.compile(
            "[\\p{L} ]{0,12}[ :=,]+(?:\\d{1,4}[-/.:]\\d|\\d{4}|\\d\\d? \\p{L}+ \\d|\\p{L}+ \\d\\d?,? \\d{4})");

    private static final Pattern DENIAL = Pattern.compile("\\b(?:not|nicht|non|pas la|false|no)\\b");

    private final boolean headingSaysEnds;
    private final boolean headingSaysStarts;
    private final Optional<String> ends;
    private final Optional<String> starts;
    private final Optional<String> vague;

    StampHints(TimeSource source, Headings headings, List<String> firstRow) {
        String own = source.name() + " "
                + headings.below().stream()
                        .flatMap(row -> source.columns().stream()
                                .filter(column -> column < row.size())
                                .map(row::get))
                        .filter(cell -> !cell.matches(".*\\d.*"))
                        .collect(Collectors.joining(" "));
        headingSaysEnds = Words.END.in(own) && !Words.START.in(own);
        headingSaysStarts = Words.START.in(own) && !Words.END.in(own);
        ends = find(ENDS, headings.remarks().stream());
        starts = find(STARTS, headings.remarks().stream());
        // Australia's market stamps the end of each step as its "SETTLEMENTDATE".
        vague = find(VAGUE, headings.remarks().stream())
                .or(() -> find(VAGUE, headings.columns().stream().map(Column::heading)))
                .or(() -> find(
                        ENDS,
                        headings.columns().stream()
                                .filter(column -> column.unit().isPresent())
                                .map(Column::heading)))
                .or(() -> find(ENDS, firstRow.stream()))
                .or(() -> Optional.of(source.name()).filter(name -> name.equals("SETTLEMENTDATE")));
    }

    private static Pattern statement(String before, String after, String side) {
        return Pattern.compile("\\b(?:" + before + ")" + OF + STEP + "|" + STEP + "(?:l|en|n)?[ _-]?(?:" + after
                + ")\\b|\\b" + side + "[ -]label|label\\w*[ :=]+" + side);
    }

    private static Optional<String> find(Pattern words, Stream<String> texts) {
        return texts.filter(text -> {
                    String plain = Words.plain(text);
                    return words.matcher(plain)
                            .results()
                            .anyMatch(found -> !DATE_FOLLOWS
                                    .matcher(plain.substring(found.end()))
                                    .lookingAt());
                })
                .findFirst();
    }

    /** True for ends and false for starts, where the file says so plainly. */
    Optional<Boolean> stated(ReadingLog log) {
        if (headingSaysEnds || headingSaysStarts) {
            return Optional.of(headingSaysEnds);
        }
        var remark = ends.or(() -> starts)
                .filter(text -> ends.isPresent() != starts.isPresent()
                        && !DENIAL.matcher(Words.plain(text)).find());
        remark.filter(text -> ends.isPresent()).ifPresent(text -> log.note("data.did.remarkedEnds", quoted(text)));
        return remark.map(text -> ends.isPresent());
    }

    /** Words that hint at ends without settling it, in quotation marks. */
    Optional<String> doubtful() {
        return ends.or(() -> vague).map(StampHints::quoted);
    }

    /** Of a long remark, the part that speaks of ends. */
    private static String quoted(String remark) {
        return Text.quoted(Stream.of(remark.split(", | / |; ", -1))
                .filter(part -> find(ENDS, Stream.of(part))
                        .or(() -> find(VAGUE, Stream.of(part)))
                        .isPresent())
                .findFirst()
                .orElse(remark));
    }
}
