package entente.project.parameter;

import entente.text.Currencies;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A unit such as "MW", "EUR/MWh" or "EUR/(kg/h)", as a factor and the powers of its base units.
 *
 * <p>A word that it does not know, such as a currency or a carrier's own unit, is a base unit of its own.
 */
public record Unit(double factor, Map<String, Integer> powers) {
    private static final int LONGEST = 60;
    private static final Unit ONE = new Unit(1, Map.of());
    private static final Map<String, Double> PREFIXES = Map.of("", 1.0, "k", 1e3, "M", 1e6, "G", 1e9, "T", 1e12);
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Sc}%1][\\p{L}\\p{N}\\p{Sc} ]*");

    /** What is being weighed, as in "gCO2eq" or "kg H₂", is no part of the unit. */
    private static final Pattern SUBSTANCE = Pattern.compile(" ?(CO|H)[2₂](eq?)?$");

    private static final Map<String, Unit> KNOWN = known();

    /** Names for a hundredth of one currency. They are apart from the rest because case tells "GBp" from "GBP". */
    private static final Map<String, String> HUNDREDTHS = hundredths();

    /** Names for a hundredth of any of several currencies. The unit on the other side of a conversion tells which. */
    private static final Map<String, Set<String>> SHARED_HUNDREDTHS = Map.of(
            "cent",
            Set.of("EUR", "USD", "CAD", "AUD", "NZD", "SGD", "ZAR", "CHF"),
            "öre",
            Set.of("SEK"),
            "øre",
            Set.of("DKK", "NOK"));

    private static final double WH_PER_BTU = 0.29307107;

    private static Map<String, Unit> known() {
        var known = new HashMap<String, Unit>();
        PREFIXES.forEach((prefix, factor) -> {
            known.put(prefix + "Wh", base("Wh", factor));
            known.put(prefix + "W", base("Wh", factor).per(base("h", 1)));
            known.put(prefix + "J", base("Wh", factor / 3600));
            Currencies.SYMBOLS.forEach((code, symbol) -> {
                known.put(prefix + code, base(code, factor));
                known.put(prefix + symbol, base(code, factor));
            });
        });
        known.putAll(Map.of("g", base("g", 1), "kg", base("g", 1e3), "t", base("g", 1e6)));
        known.putAll(Map.of("s", base("h", 1 / 3600.0), "min", base("h", 1 / 60.0), "h", base("h", 1)));
        known.putAll(Map.of("d", base("h", 24), "day", base("h", 24)));
        known.putAll(Map.of("an", base("h", 8760), "ans", base("h", 8760), "unité", base("unit", 1)));
        known.putAll(Map.of("year", base("h", 8760), "years", base("h", 8760)));
        known.put("km", base("m", 1000));
        Map.of("Btu", 1.0, "kBtu", 1e3, "therm", 1e5, "therms", 1e5, "thm", 1e5, "Dth", 1e6, "MMBtu", 1e6)
                .forEach((name, btu) -> known.put(name, base("Wh", btu * WH_PER_BTU)));
        Map.of("kcal", 1.163, "Mcal", 1.163e3, "Gcal", 1.163e6, "toe", 11.63e6, "ktoe", 11.63e9, "tep", 11.63e6)
                .forEach((name, wattHours) -> known.put(name, base("Wh", wattHours)));
        List.of("lb", "lbs").forEach(pound -> known.put(pound, base("g", 453.59237)));
        List.of("c", "¢", "cent", "Cent", "cents", "centime", "centimes")
                .forEach(cent -> known.put(cent, base("cent", 1)));
        known.putAll(Map.of("1", ONE, "pu", ONE, "%", new Unit(0.01, Map.of())));
        return Map.copyOf(known);
    }

    private static Map<String, String> hundredths() {
        var currencies = new HashMap<String, String>();
        Map.of(
                        "EUR",
                        List.of(
                                "ct",
                                "cts",
                                "Ct",
                                "c€",
                                "€c",
                                "ct€",
                                "€ct",
                                "cts€",
                                "€cent",
                                "cEUR",
                                "EURc",
                                "EURct",
                                "eurocent",
                                "eurocents",
                                "snt"),
                        "GBP",
                        List.of("p", "pence", "GBp", "GBX"),
                        "USD",
                        List.of("USc", "US¢"),
                        "CHF",
                        List.of("Rp", "Rappen"),
                        "PLN",
                        List.of("grosz", "groszy"))
                .forEach((code, names) -> names.forEach(name -> currencies.put(name, code)));
        return Map.copyOf(currencies);
    }

    private static Unit base(String name, double factor) {
        return new Unit(factor, Map.of(name, 1));
    }

    /** Empty where the text is no unit. The empty text is a plain number. */
    public static Optional<Unit> parse(String text) {
        String unit = text.strip();
        if (unit.length() > LONGEST) {
            return Optional.empty();
        }
        for (int i = unit.length() - 1, depth = 0; i > 0; i--) {
            depth += unit.charAt(i) == ')' ? 1 : unit.charAt(i) == '(' ? -1 : 0;
            if (depth == 0 && unit.charAt(i) == '/' && i + 1 < unit.length()) {
                var below = parse(unit.substring(i + 1));
                return parse(unit.substring(0, i)).flatMap(above -> below.map(above::per));
            }
        }
        if (unit.startsWith("(") && unit.endsWith(")")) {
            return parse(unit.substring(1, unit.length() - 1));
        }
        if (unit.isEmpty()) {
            return Optional.of(ONE);
        }
        String word = SUBSTANCE.matcher(unit).replaceFirst("");
        if (HUNDREDTHS.containsKey(word)) {
            return Optional.of(base(HUNDREDTHS.get(word), 0.01));
        }
        return WORD.matcher(word).matches() ? Optional.of(KNOWN.getOrDefault(word, base(word, 1))) : Optional.empty();
    }

    /** What a number in the first unit is multiplied by to be in the second. Empty where they measure other things. */
    public static OptionalDouble conversion(String from, String to) {
        var ratio = parse(from).flatMap(source -> parse(to).map(source::per)).map(Unit::inWholeCurrency);
        return ratio.isPresent() && ratio.get().powers.isEmpty()
                ? OptionalDouble.of(ratio.get().factor)
                : OptionalDouble.empty();
    }

    /** Whether the single word is a unit that Entente can convert. */
    public static boolean isKnown(String word) {
        return HUNDREDTHS.containsKey(word)
                || KNOWN.containsKey(SUBSTANCE.matcher(word).replaceFirst(""));
    }

    /** The known unit that differs from the word only by case, as "MWh" from "MWH". Nobody here means milliwatts. */
    public static Optional<String> spelling(String word) {
        return isKnown(word)
                ? Optional.of(word)
                : Stream.concat(
                                KNOWN.keySet().stream().sorted(Comparator.reverseOrder()),
                                HUNDREDTHS.keySet().stream().sorted(Comparator.reverseOrder()))
                        .filter(known -> known.length() > 1 && known.equalsIgnoreCase(word))
                        .findFirst();
    }

    /** Cancels a shared name such as "cent" against a currency that has such a hundredth. */
    private Unit inWholeCurrency() {
        for (var hundredth : SHARED_HUNDREDTHS.entrySet()) {
            int power = powers.getOrDefault(hundredth.getKey(), 0);
            for (String code : hundredth.getValue()) {
                if (power != 0 && powers.getOrDefault(code, 0) == -power) {
                    return per(new Unit(Math.pow(100, power), Map.of(hundredth.getKey(), power, code, -power)));
                }
            }
        }
        return this;
    }

    private Unit per(Unit below) {
        var combined = new HashMap<>(powers);
        below.powers.forEach((name, power) -> combined.merge(name, -power, Integer::sum));
        combined.values().removeIf(power -> power == 0);
        return new Unit(factor / below.factor, Map.copyOf(combined));
    }
}
