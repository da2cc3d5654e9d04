package entente.series;

import entente.project.parameter.Unit;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds units in headings and remarks, and spells them as {@link Unit} does. */
public final class UnitWords {
    private static final Pattern BRACKETS = Pattern.compile("\\s*(?:\\[([^\\[\\]]*)]|\\(([^()]*)\\))");
    private static final Pattern WORD = Pattern.compile("[^\\s_,;:()\\[\\]]+");
    private static final Pattern RATED = Pattern.compile("(?i)([kMG]?Wh?)[ _]?(p|c|el?|th|ac|dc)");
    private static final Pattern CODE = Pattern.compile("(?<!\\p{Lu})[A-Z]{3}(?!\\p{L})");
    private static final Pattern LAST_AFTER_IN = Pattern.compile(" (?:in|en) (\\p{Ll}\\S*)$");
    private static final Pattern JOINED_PRICE =
            Pattern.compile("(?i)(?<![^_ ])(eur|usd|gbp|cts?|cents?)[_ ](?=[kM]Wh|kg)");
    private static final Pattern PER = Pattern.compile("(?i)[ _](per|par|pro)[ _]");

    /** Units that are recognised in a heading, though nothing is converted to or from them. */
    private static final Set<String> OTHERS = Set.of(
            "m", "m2", "m3", "Nm3", "km", "°C", "K", "Pa", "hPa", "bar", "kVA", "kvarh", "l", "atm", "mbar", "kPa",
            "deg", "degrees", "Degrees", "degC", "°F", "lux", "cd");

    /** Volumes of gas or oil, whose energy depends on the fuel. They are recognised, so that they are asked about. */
    private static final Pattern VOLUME =
            Pattern.compile("(?i)[ns]?m3|[cm]cf|m{0,2}scfd?|m?scm|mcm|ft3|gal|gallons|bbl|litres|liters");

    /** What round brackets often hold that is plainly no unit. */
    private static final Pattern QUALIFIER = Pattern.compile(
            "(?i)\\d+|\\d+ ?(?:m|min|h)|actual|forecast|measured|estimated|real|total|net|gross|mean|average|avg|min|max|direct|lca|[ad]c|o(?:n|ff)shore|import|export|spot|day.ahead|intraday|hourly|daily|north|south|east|west|ist|prognose|[nb]\\w+tto|brut|réalisée?|prévision|ht|ttc|(?:hour|period|interval) (?:ending|beginning)");

    private static final Pattern AREA = Pattern.compile("([A-Z]{2})(?:\\d|[-_/][A-Z]\\w+)*");
    private static final Set<String> COUNTRIES = Stream.of(Locale.getISOCountries())
            .flatMap(code -> Stream.concat(
                    Stream.of(code),
                    Stream.of(Locale.ENGLISH, Locale.FRENCH, Locale.GERMAN)
                            .map(new Locale.Builder().setRegion(code).build()::getDisplayCountry)))
            .collect(Collectors.toUnmodifiableSet());

    private static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
    private static final Map<String, String> SYNONYMS = Map.of(
            "euro", "EUR", "euros", "EUR", "hr", "h", "hour", "h", "hours", "h", "sec", "s", "seconds", "s", "minutes",
            "min", "tonne", "t", "p.u.", "pu");

    /** A heading without its unit, and that unit. */
    public record Split(String name, Optional<String> unit) {}

    private UnitWords() {}

    /** Empty unless every part of the text is a unit: "eur/MWh" is one, and "DE/LU" is not. */
    public static Optional<String> known(String text) {
        var parts = new ArrayList<String>();
        for (String part : PER.matcher(text)
                .replaceAll("/")
                .replaceFirst("[ .·]m\\^?-2$", "/m2")
                .replace("^", "")
                .replace('²', '2')
                .replace('³', '3')
                .split("/", -1)) {
            var rated = RATED.matcher(part.strip());
            String written = rated.matches() ? rated.group(1) : part.strip();
            String word = SYNONYMS.getOrDefault(written.toLowerCase(Locale.ROOT), written)
                    .replaceFirst("(?i)^(cts?|cent|rp)\\.$", "$1")
                    .replaceFirst("(?i)^(?:euro?|€)[- ]?(?:cents?|ct)$|^(?:cents?|cts?) ?(?:€|euro?)$", "ct");
            var spelt = OTHERS.contains(word)
                            || CURRENCIES.contains(word)
                            || VOLUME.matcher(word).matches()
                    ? Optional.of(word)
                    : Unit.spelling(word);
            // A lone "p" or "c" is money only in a price, as "p/kWh".
            if (spelt.isEmpty()
                    || word.equals("1")
                    || (word.matches("[pc]") && !(parts.isEmpty() && text.matches(".*(?:/| per ).*[Wgtmu].*")))) {
                return Optional.empty();
            }
            parts.add(spelt.get());
        }
        return Optional.of(String.join("/", parts));
    }

    /**
     * Square brackets always hold a unit. Round ones hold a known one, or a ratio with a known side, as "öre/kWh". Words
     * such as the end of "Usage_kWh" are only a known one.
     */
    public static Split split(String heading) {
        var found = new Split(heading, Optional.empty());
        for (var brackets : BRACKETS.matcher(heading).results().toList()) {
            String name = (heading.substring(0, brackets.start()) + heading.substring(brackets.end())).strip();
            boolean isSquare = brackets.group(1) != null;
            String inside = (isSquare ? brackets.group(1) : brackets.group(2)).strip();
            // The "h" of "G(h)" is no hour.
            boolean isSubscript = !isSquare
                    && brackets.start() > 0
                    && brackets.group().matches("\\(\\p{L}\\)")
                    && !inside.matches("[WK]");
            String bare = inside.replaceFirst(", .*", "").replaceFirst("^(in|en) ", "");
            var unit = known(bare).filter(known -> !isSubscript);
            if (unit.isPresent()) {
                return new Split(name, unit);
            } else if (isSquare) {
                found = new Split(name, Optional.of(inside.equals("-") ? "" : inside));
            } else if (isRatio(bare)) {
                found = new Split(name, Optional.of(bare));
            }
        }
        if (found.unit().isPresent()) {
            return found;
        }
        String joined =
                JOINED_PRICE.matcher(PER.matcher(heading).replaceAll("/")).replaceAll("$1/");
        for (var word : WORD.matcher(joined).results().toList()) {
            var unit = known(word.group())
                    .filter(known -> known.matches(".*/.*|[kMGT](?:Wh?|J)|kg|%|therms?|Dth|.*Btu|.cal|lbs")
                            || VOLUME.matcher(known).matches()
                            || (known.matches("Wh?") && word.end() == joined.length()));
            if (unit.isPresent()
                    && (word.start() > 0 || (word.end() == joined.length() && word.end() > 1))
                    && !joined.substring(0, word.start()).matches("(?i).*(eur|usd|gbp|kg|co2)[_ ]")) {
                return new Split(
                        (joined.substring(0, word.start()).replaceFirst("(?:[ _](?:in|en))?[ _,]+$", "")
                                        + joined.substring(word.end()))
                                .strip(),
                        unit);
            }
        }
        return found;
    }

    /** What a heading without a known unit has in a unit's place: "Usage (sacks)", "Usage in sacks", "Pris öre/kWh". */
    public static Optional<String> suspected(String heading) {
        return Stream.of(
                        BRACKETS.matcher(heading)
                                .results()
                                .map(brackets -> brackets.group()
                                        .replaceAll("[()\\[\\]]", "")
                                        .strip())
                                .filter(inside -> inside.length() > 1),
                        WORD.matcher(PER.matcher(heading).replaceAll("/"))
                                .results()
                                .map(MatchResult::group)
                                .filter(UnitWords::isRatio),
                        LAST_AFTER_IN.matcher(heading).results().map(words -> words.group(1)))
                .flatMap(texts -> texts)
                .filter(text -> !QUALIFIER.matcher(text).matches() && !isPlace(text))
                .findFirst();
    }

    private static boolean isPlace(String text) {
        var area = AREA.matcher(text);
        return COUNTRIES.contains(area.matches() ? area.group(1) : text);
    }

    private static boolean isRatio(String text) {
        var sides = List.of(text.split("/", -1));
        return sides.size() == 2 && sides.stream().anyMatch(side -> known(side).isPresent());
    }

    /** What a text has in brackets, if that is a unit: "Active export (kW)". */
    public static Optional<String> inBrackets(String text) {
        return BRACKETS.matcher(text)
                .results()
                .flatMap(brackets -> split(brackets.group().strip()).unit().stream())
                .filter(unit -> known(unit).isPresent() || isRatio(unit))
                .findFirst();
    }

    /** The needed unit of a price, but in the other currency that a heading such as "SpotPriceDKK" names. */
    public static Optional<String> inOtherCurrency(String heading, String needed) {
        int slash = needed.indexOf('/');
        String money = needed.substring(0, Math.max(0, slash));
        return CODE.matcher(heading)
                .results()
                .map(MatchResult::group)
                .filter(code -> CURRENCIES.contains(code)
                        && Unit.conversion(code, money).isEmpty())
                .filter(code -> CURRENCIES.stream()
                        .anyMatch(own -> Unit.conversion(own, money).isPresent()))
                .map(code -> code + needed.substring(slash))
                .findFirst();
    }

    /** Whether it measures what a meter counts up. */
    public static boolean isMetered(String unit) {
        return VOLUME.matcher(unit).matches()
                || Stream.of("Wh", "kg")
                        .anyMatch(amount -> Unit.conversion(unit, amount).isPresent());
    }

    /** From a cell of a row of units: "MW", "[MW]" or "Power (MW)". */
    public static Optional<String> inCell(String cell) {
        return known(cell).or(() -> split(cell).unit());
    }

    /** From a legend, "P: power (W)", or a remark, "electricity in kW". */
    public static Optional<String> inRemarks(String heading, List<String> remarks) {
        var legend = Pattern.compile("^[# ]*" + Pattern.quote(heading) + "(?: *[:=] | {2,}| (?=\\p{L}[^,]*\\[))(.*)");
        var mention = Pattern.compile("(?<![\\p{L}_])" + Pattern.quote(heading) + " (?:in|en) ([^\\s,;]+)");
        return remarks.stream()
                .flatMap(remark -> Stream.concat(
                        legend.matcher(remark).results().flatMap(line -> inCell(line.group(1)).stream()),
                        mention.matcher(remark).results().flatMap(words -> known(words.group(1)).stream())))
                .findFirst();
    }

    /** From a title that speaks of all columns: "Prices in EUR/MWh", "Unit: MW". */
    public static Optional<String> inTitle(List<String> remarks) {
        var title = Pattern.compile("(?i)(?:\\b(?:in|en) |^[# ]*(?:units?|unit[ée]|einheit)[ :=]+)([^\\s,;]+)$");
        var units = remarks.stream()
                .filter(remark -> !remark.contains(","))
                .flatMap(remark -> title.matcher(remark).results())
                .flatMap(words -> known(words.group(1))
                        .or(() -> Optional.of(words.group(1))
                                .filter(unit -> words.group().matches("(?i)[# ]*(?:unit|einheit).*[:=].*")))
                        .stream())
                // "Step in minutes" speaks of the times.
                .filter(unit -> Unit.conversion(unit, "s").isEmpty())
                .distinct()
                .toList();
        return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
    }
}
