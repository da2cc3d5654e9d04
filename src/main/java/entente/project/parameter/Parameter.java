package entente.project.parameter;

import entente.text.Message;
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
 * @param condition when it has any effect
 * @param topic the heading that it belongs under in a form
 * @param role what a change of its value changes
 * @param secrecy who may know its value
 */
public record Parameter(
        String group,
        String key,
        Form form,
        String unit,
        Range range,
        List<String> keywords,
        Value fallback,
        Applicability condition,
        Topic topic,
        Role role,
        Secrecy secrecy) {
    public static final String UNLIMITED = "unlimited";
    public static final String NONE = "none";
    public static final String AUTO = "auto";

    public enum Form {
        NUMBER,
        WHOLE_NUMBER,
        NUMBER_OR_SERIES,
        RATIOS,
        PRESSURES,
        CURVE,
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
        COMPONENT,
        PROGRAMME
    }

    /** What a change of a parameter's value changes. */
    public enum Role {
        /** An input of the solve that no negotiation can move: an efficiency, a market price, a method's option. */
        PHYSICAL,
        /** A term of the deal. It decides which plan is chosen and who pays whom, but not what the network can do. */
        TERM,
        /** A term of the deal that also decides what the network can do, such as a contract's limit. */
        PHYSICAL_TERM,
        /** Only shown or drawn, and read by no solve: a name, a colour, a threshold on a chart. */
        COSMETIC,
        /** Found by a first solve for the solves that follow. Only the project of a result has it, and no user sets it. */
        DERIVED
    }

    /** The headings by which a form can group its parameters. */
    public enum Topic {
        MAIN,
        SIZE,
        INVESTMENT,
        OPERATION,
        COMPRESSION,
        CO2,
        TRENDS,
        RUNNING,
        AGEING,
        CERTIFICATION,
        TARIFF,
        TOLL,
        SUPPORT,
        FINANCE,
        RISK,
        DATES,
        /** For the main parameters that a first project does without. */
        MORE;

        public Message label() {
            return Message.of("parameter.topic." + keyword(this));
        }
    }

    public Message label() {
        return Message.of("parameter." + group + "." + key);
    }

    public Message help() {
        return Message.of("parameter." + group + "." + key + ".help");
    }

    /** Also takes these keywords, and has the first as its default. */
    public Parameter byDefault(String keyword, String... others) {
        return new Parameter(
                        group,
                        key,
                        form,
                        unit,
                        range,
                        keywords,
                        new Value.Word(keyword),
                        condition,
                        topic,
                        role,
                        secrecy)
                .or(keyword)
                .or(others);
    }

    /** Also takes these keywords. */
    public Parameter or(String... words) {
        var all = Stream.concat(keywords.stream(), Arrays.stream(words)).toList();
        return new Parameter(group, key, form, unit, range, all, fallback, condition, topic, role, secrecy);
    }

    /** Has an effect only where the condition holds. */
    public Parameter when(Applicability applies) {
        return new Parameter(group, key, form, unit, range, keywords, fallback, applies, topic, role, secrecy);
    }

    public Parameter under(Topic heading) {
        return new Parameter(group, key, form, unit, range, keywords, fallback, condition, heading, role, secrecy);
    }

    public Parameter as(Role other) {
        return new Parameter(group, key, form, unit, range, keywords, fallback, condition, topic, other, secrecy);
    }

    /** Every parameter is its holder's own until it is declared otherwise, so a new one is private by default. */
    public Parameter known(Secrecy widely) {
        return new Parameter(group, key, form, unit, range, keywords, fallback, condition, topic, role, widely);
    }

    /** Whether it is a term of the deal, and so belongs to a proposal. */
    public boolean isTerm() {
        return role == Role.TERM || role == Role.PHYSICAL_TERM;
    }

    /** Whether it decides which plans are feasible, or what they cost in all. */
    public boolean isPhysical() {
        return role == Role.PHYSICAL || role == Role.PHYSICAL_TERM;
    }

    public boolean isDerived() {
        return role == Role.DERIVED;
    }

    public boolean isCosmetic() {
        return role == Role.COSMETIC;
    }

    /** How a constant is spelt in files and commands: LEAST_COST is "least-cost". */
    public static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Declares the parameters of one group. */
    public record Group(String name) {
        public Parameter number(String key, String unit, Range range, double fallback) {
            return declare(key, Form.NUMBER, unit, range, List.of(), new Value.Amount(fallback));
        }

        public Parameter wholeNumber(String key, String unit, Range range, int fallback) {
            return declare(key, Form.WHOLE_NUMBER, unit, range, List.of(), new Value.Amount(fallback));
        }

        public Parameter numberOrSeries(String key, String unit, Range range, double fallback) {
            return declare(key, Form.NUMBER_OR_SERIES, unit, range, List.of(), new Value.Amount(fallback));
        }

        /** A number or a series that is unlimited by default. */
        public Parameter limit(String key, String unit) {
            return numberOrSeries(key, unit, Range.NOT_NEGATIVE, 0).byDefault(UNLIMITED);
        }

        public Parameter ratios(String key, String unit) {
            return declare(key, Form.RATIOS, unit, Range.POSITIVE, List.of(), new Value.Ratios(Map.of()));
        }

        public Parameter choice(String key, Enum<?> fallback) {
            var choices = Arrays.stream(fallback.getDeclaringClass().getEnumConstants())
                    .map(Parameter::keyword)
                    .toList();
            return declare(key, Form.CHOICE, "", Range.ANY, choices, new Value.Word(keyword(fallback)));
        }

        /** The first of the choices is the default. */
        public Parameter choice(String key, List<String> choices) {
            return declare(key, Form.CHOICE, "", Range.ANY, choices, new Value.Word(choices.get(0)));
        }

        public Parameter flag(String key) {
            return flag(key, false);
        }

        public Parameter flag(String key, boolean fallback) {
            return declare(key, Form.FLAG, "", Range.ANY, List.of(), new Value.Flag(fallback));
        }

        public Parameter word(String key, Form form, String fallback) {
            return declare(key, form, "", Range.ANY, List.of(), new Value.Word(fallback));
        }

        public Parameter reference(String key, Form target) {
            return word(key, target, "");
        }

        /** Free text and colours are cosmetic. Any other parameter is physical, unless it says otherwise. */
        private Parameter declare(
                String key, Form form, String unit, Range range, List<String> keywords, Value fallback) {
            var role = form == Form.TEXT || form == Form.COLOUR ? Role.COSMETIC : Role.PHYSICAL;
            return new Parameter(
                    name,
                    key,
                    form,
                    unit,
                    range,
                    keywords,
                    fallback,
                    Applicability.ALWAYS,
                    Topic.MAIN,
                    role,
                    Secrecy.OWN);
        }
    }

    /** Whether it names another element. */
    public boolean isReference() {
        return form == Form.CARRIER || form == Form.ACTOR || form == Form.COMPONENT || form == Form.PROGRAMME;
    }

    public boolean takesNumbers() {
        return form == Form.NUMBER || form == Form.WHOLE_NUMBER || form == Form.NUMBER_OR_SERIES;
    }

    /** Whether its numbers are shares, which people read as percentages. */
    public boolean isShare() {
        return unit.isEmpty() && range.highest() == Range.SHARE.highest();
    }
}
