package entente.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Time zones as files and people name them. */
public final class Zones {
    /** Hours east of Greenwich. */
    private static final Map<String, Integer> SHORT = Pattern.compile(" ")
            .splitAsStream(
                    "Z=0 UTC=0 GMT=0 WET=0 WEST=1 BST=1 CET=1 MEZ=1 CEST=2 MESZ=2 EET=2 EEST=3 EST=-5 EDT=-4 CST=-6 CDT=-5 MST=-7 MDT=-6 PST=-8 PDT=-7"
                            + " AKST=-9 AKDT=-8 HST=-10 MSK=3 JST=9 AWST=8 AEST=10 AEDT=11 NZST=12 NZDT=13")
            .collect(Collectors.toUnmodifiableMap(
                    entry -> entry.substring(0, entry.indexOf('=')),
                    entry -> Integer.valueOf(entry.substring(entry.indexOf('=') + 1))));

    private static final Pattern NAMED = Pattern.compile("[A-Z][a-z]+/[A-Za-z_]+(?:[-+]\\d+|[-/][A-Za-z_]+)*");
    private static final Pattern OFFSET =
            Pattern.compile("(?:UTC|GMT)? ?([-+]) ?(\\d{1,2})(?::?(\\d\\d))?", Pattern.CASE_INSENSITIVE);
    private static final Pattern SHORT_NAME = Pattern.compile(
            "(?:(?<!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}{3}))(?i:(?:utc|gmt)(?: ?[-+] ?\\d{1,2}(?::?\\d\\d)?)?|ces?t|mes?z|ees?t|(?-i:WET))(?!\\p{Ll}|[ _]?(?i:offset))");
    private static final Pattern STATED_OFFSET = Pattern.compile(
            "(?i)(?:(?:utc|gmt)[ _]?offset|^time ?zone(?=: [-+]?\\d))([^-+\\d,]*)([-+]?\\d{1,5}(?::\\d\\d)?)(?:\\.0+)? ?h?$");
    private static final Pattern SOLAR = Pattern.compile("\\bLST\\b|(?i:solar time|heure solaire|sonnenzeit)");
    private static final Pattern SPEAKS_OF_ZONE = Pattern.compile(
            "(?i)zone|fuseau|(times?|stamps?|dates?|hours?|zeit\\w*|heures?)( are| is)?( given)?( in| en|:)");

    private Zones() {}

    /** "CET" is the clock of Central Europe, with its summer time. */
    public static Optional<ZoneId> named(String typed) {
        String name = typed.strip().toUpperCase(Locale.ROOT);
        var offset = OFFSET.matcher(name);
        if (offset.matches()) {
            int seconds = offsetSeconds(name).orElseThrow();
            return Math.abs(seconds) > 18 * 3600
                    ? Optional.empty()
                    : Optional.of(ZoneId.ofOffset("UTC", ZoneOffset.ofTotalSeconds(seconds)));
        }
        String id = switch (name) {
            case "Z", "GMT" -> "UTC";
            case "CEST", "MEZ", "MESZ", "CET/CEST" -> "CET";
            case "EEST" -> "EET";
            default -> name;
        };
        return ZoneId.getAvailableZoneIds().stream()
                .filter(id::equalsIgnoreCase)
                .findFirst()
                .map(ZoneId::of);
    }

    /** Of what follows a time: "Z", "+0100", "UTC+2", "CEST". */
    public static OptionalInt offsetSeconds(String suffix) {
        Integer hours = SHORT.get(suffix);
        if (hours != null) {
            return OptionalInt.of(hours * 3600);
        }
        var offset = OFFSET.matcher(suffix);
        if (!offset.matches()) {
            return OptionalInt.empty();
        }
        int seconds = Integer.parseInt(offset.group(2)) * 3600
                + Integer.parseInt(Objects.requireNonNullElse(offset.group(3), "0")) * 60;
        return OptionalInt.of(offset.group(1).equals("-") ? -seconds : seconds);
    }

    /** The zone that a heading names: "MTU (CET/CEST)", "HourUTC", "Date (GMT+2)". */
    static Optional<ZoneId> in(String heading) {
        return Stream.of(NAMED, SHORT_NAME)
                .flatMap(pattern -> pattern.matcher(heading).results())
                .flatMap(name -> named(name.group()).stream())
                .findFirst();
    }

    /** The zone that the heading names, or that a legend gives to this very column: "time in UTC". */
    public static Optional<ZoneId> stated(String heading, List<String> remarks) {
        var own = Pattern.compile("(?<![\\p{L}_])" + Pattern.quote(heading) + " (?:in|en) ([^\\s,;]+)");
        return in(heading)
                .or(() -> remarks.stream()
                        .flatMap(remark -> own.matcher(remark).results())
                        .flatMap(words -> named(words.group(1)).stream())
                        .findFirst());
    }

    /** The zone that remarks seem to give to all times; an offset before a name. The time of a download says nothing. */
    public static Optional<ZoneId> inRemarks(List<String> remarks) {
        var general = remarks.stream()
                .filter(remark ->
                        SPEAKS_OF_ZONE.matcher(remark).find() && !remark.matches(".*(?<![-+\\d])\\d\\d?:\\d\\d.*"))
                .flatMap(remark -> in(remark).stream())
                .distinct()
                .toList();
        return remarks.stream()
                .flatMap(remark -> STATED_OFFSET.matcher(remark).results())
                .flatMap(offset -> ofOffset(offset.group(2), offset.group(1).toLowerCase(Locale.ROOT)).stream())
                .findFirst()
                .or(() -> general.size() == 1 ? Optional.of(general.get(0)) : Optional.empty());
    }

    /** In hours, unless the words before it name seconds or minutes. */
    private static Optional<ZoneId> ofOffset(String number, String words) {
        int unit = words.contains("sec") ? 1 : words.contains("min") ? 60 : 0;
        if (unit == 0 || number.contains(":")) {
            return named(Character.isDigit(number.charAt(0)) ? "+" + number : number);
        }
        return Optional.of(Integer.parseInt(number) * unit)
                .filter(seconds -> Math.abs(seconds) <= 18 * 3600 && seconds % 60 == 0)
                .map(seconds -> ZoneId.ofOffset("UTC", ZoneOffset.ofTotalSeconds(seconds)));
    }

    /** Whether the words speak of the sun's time at a site, which no zone names. */
    public static boolean isSolar(String words) {
        return SOLAR.matcher(words).find();
    }
}
