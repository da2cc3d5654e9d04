package entente.project.parameter;

import entente.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The one declaration of a parameter. Files, checks, {@code --set} and the manual's reference all come from it.
 *
 * @param group with the key, names the label and the help in parameter.properties
 * @param unit a unit in which words in braces stand for the element's own units, as in "{money}/{amount}"
 * @param keywords the words that it takes, besides what its form takes
 * @param fallback the default; an empty word where a carrier or a component must be named
 */
public record Parameter(
        String group, String key, Form form, String unit, Range range, List<String> keywords, Value fallback) {

    public static final String UNLIMITED = "unlimited";
    public static final String NONE = "none";
    public static final String AUTO = "auto";

    public enum Form {
        NUMBER,
        WHOLE_NUMBER,
        NUMBER_OR_SERIES,
        RATIOS,
        PRESSURES,
        CHOICE,
        FLAG,
        TEXT,
        TIME,
        TIME_ZONE,
        CURRENCY,
        UNIT,
        COLOUR,
        CARRIER,
        ACTOR,
        COMPONENT
    }

    public String label() {
        return Text.of("parameter." + group + "." + key);
    }

    public String help() {
        return Text.of("parameter." + group + "." + key + ".help");
    }

    /** Also takes these keywords, and has the first as its default. */
    public Parameter byDefault(String keyword, String... others) {
        return new Parameter(group, key, form, unit, range, keywords, new Value.Word(keyword))
                .or(keyword)
                .or(others);
    }

    /** Also takes these keywords. */
    public Parameter or(String... words) {
        var all = Stream.concat(keywords.stream(), Arrays.stream(words)).toList();
        return new Parameter(group, key, form, unit, range, all, fallback);
    }

    /** How a constant is spelt in files and commands: LEAST_COST is "least-cost". */
    public static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Declares the parameters of one group. */
    public record Group(String name) {
        public Parameter number(String key, String unit, Range range, double fallback) {
            return new Parameter(name, key, Form.NUMBER, unit, range, List.of(), new Value.Amount(fallback));
        }

        public Parameter wholeNumber(String key, String unit, Range range, int fallback) {
            return new Parameter(name, key, Form.WHOLE_NUMBER, unit, range, List.of(), new Value.Amount(fallback));
        }

        public Parameter numberOrSeries(String key, String unit, Range range, double fallback) {
            return new Parameter(name, key, Form.NUMBER_OR_SERIES, unit, range, List.of(), new Value.Amount(fallback));
        }

        /** A number or a series that is unlimited by default. */
        public Parameter limit(String key, String unit) {
            return numberOrSeries(key, unit, Range.NOT_NEGATIVE, 0).byDefault(UNLIMITED);
        }

        public Parameter ratios(String key, String unit) {
            return new Parameter(name, key, Form.RATIOS, unit, Range.POSITIVE, List.of(), new Value.Ratios(Map.of()));
        }

        public Parameter choice(String key, Enum<?> fallback) {
            var choices = Arrays.stream(fallback.getDeclaringClass().getEnumConstants())
                    .map(Parameter::keyword)
                    .toList();
            return new Parameter(name, key, Form.CHOICE, "", Range.ANY, choices, new Value.Word(keyword(fallback)));
        }

        public Parameter flag(String key) {
            return flag(key, false);
        }

        public Parameter flag(String key, boolean fallback) {
            return new Parameter(name, key, Form.FLAG, "", Range.ANY, List.of(), new Value.Flag(fallback));
        }

        public Parameter word(String key, Form form, String fallback) {
            return new Parameter(name, key, form, "", Range.ANY, List.of(), new Value.Word(fallback));
        }

        public Parameter reference(String key, Form target) {
            return word(key, target, "");
        }
    }

    /** Whether it names a carrier, an actor or a component. */
    public boolean isReference() {
        return form == Form.CARRIER || form == Form.ACTOR || form == Form.COMPONENT;
    }

    public boolean takesNumbers() {
        return form == Form.NUMBER || form == Form.WHOLE_NUMBER || form == Form.NUMBER_OR_SERIES;
    }

    /** Whether its numbers are shares, which people read as percentages. */
    public boolean isShare() {
        return unit.isEmpty() && range.highest() == Range.SHARE.highest();
    }
}
