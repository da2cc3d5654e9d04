package entente.project.check;

import entente.project.Actor;
import entente.project.Bands;
import entente.project.Capture;
import entente.project.Carrier;
import entente.project.Component;
import entente.project.Element;
import entente.project.Horizon;
import entente.project.Names;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.Units;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Range;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.text.Numbers;
import entente.text.Suggestions;
import entente.text.Text;
import entente.text.TypedNumber;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks one value against its parameter's declaration. */
public record ValueCheck(Project project, Element element, Parameter parameter) {

    /** What is wrong with giving the parameter this value, if anything. */
    public static Optional<String> fault(Project project, Element element, Parameter parameter, Value value) {
        return new ValueCheck(project, element, parameter).fault(value);
    }

    private Optional<String> fault(Value value) {
        var form = parameter.form();
        if (value instanceof Value.Word word) {
            return parameter.keywords().contains(word.text()) ? Optional.empty() : wordFault(word.text());
        } else if (value instanceof Value.Amount amount) {
            return parameter.takesNumbers() ? numberFault(amount.number()) : wrongForm(Numbers.exact(amount.number()));
        } else if (value instanceof Value.SeriesRef series) {
            return form == Form.NUMBER_OR_SERIES
                    ? unknown(
                            "series", series.id(), List.copyOf(project.series().keySet()))
                    : wrongForm(Text.of("check.aSeries"));
        } else if (value instanceof Value.Ratios ratios) {
            return form == Form.RATIOS ? ratiosFault(ratios) : wrongForm(Text.of("check.aTable"));
        }
        return form == Form.FLAG ? Optional.empty() : wrongForm(Boolean.toString(((Value.Flag) value).on()));
    }

    private Optional<String> numberFault(double number) {
        if (!Double.isFinite(number) || (parameter.form() == Form.WHOLE_NUMBER && number != Math.rint(number))) {
            return wrongForm(Numbers.exact(number));
        }
        return parameter.range().contains(number)
                ? Optional.empty()
                : Optional.of(Text.of("check.outOfRange", label(), withUnit(number), allowed(number)));
    }

    /** The side of the range that the number misses, in words. */
    String allowed(double number) {
        Range range = parameter.range();
        if (range.lowestIncluded() && range.highest() < Range.LARGEST) {
            String key = range.highest() == 1 ? "check.range.share" : "check.range.between";
            return Text.of(key, Numbers.exact(range.lowest()), withUnit(range.highest()));
        }
        return number > range.highest()
                ? Text.of("check.range.atMost", withUnit(range.highest()))
                : Text.of(
                        range.lowestIncluded() ? "check.range.atLeast" : "check.range.above", withUnit(range.lowest()));
    }

    String withUnit(double number) {
        return (Numbers.exact(number) + " " + unit()).strip();
    }

    private String unit() {
        return Numbers.unit(Units.of(project, element, parameter).orElse(""));
    }

    private Optional<String> wordFault(String text) {
        return switch (parameter.form()) {
            case TEXT -> Optional.empty();
            case TIME -> unless(Horizon.parseTime(text).isPresent(), text);
            case PRESSURES -> unless(Bands.read(text).isPresent(), text);
            case TIME_ZONE -> unless(isZone(text), text);
            case CURRENCY -> unless(text.matches("[A-Z]{3}"), text);
            case UNIT ->
                unless(
                        !text.isBlank()
                                && !text.contains("/")
                                && Unit.parse(text).isPresent(),
                        text);
            case COLOUR -> unless(text.matches("#[0-9a-fA-F]{6}"), text);
            case CARRIER -> reference("carrier", text, Carrier.class);
            case ACTOR -> reference("actor", text, Actor.class);
            case COMPONENT ->
                element instanceof Capture && text.isEmpty()
                        ? Optional.of(Text.of("check.capture.loose"))
                        : reference("component", text, Component.class);
            case NUMBER, WHOLE_NUMBER, NUMBER_OR_SERIES -> notANumber(text);
            case RATIOS, CHOICE, FLAG -> wrongForm(Text.quoted(text));
        };
    }

    /** A file's text is never read as a number or a series, though it may look like one. */
    private Optional<String> notANumber(String text) {
        if (TypedNumber.isAmbiguous(text)) {
            return Optional.of(Text.of("check.ambiguous", label(), TypedNumber.doubt(text)));
        }
        if (TypedValues.number(text).isPresent()) {
            return Optional.of(Text.of("check.quotedNumber", label(), Text.quoted(text)));
        }
        return parameter.form() == Form.NUMBER_OR_SERIES && project.series().containsKey(text)
                ? Optional.of(Text.of("check.bareSeries", label(), Text.quoted(text), "{\"series\": \"" + text + "\"}"))
                : wrongForm(Text.quoted(text));
    }

    private static boolean isZone(String text) {
        try {
            return ZoneId.of(text).getRules() != null;
        } catch (DateTimeException unknown) {
            return false;
        }
    }

    private Optional<String> ratiosFault(Value.Ratios ratios) {
        return ratios.byCarrier().entrySet().stream()
                .flatMap(ratio ->
                        reference("carrier", ratio.getKey(), Carrier.class)
                                .or(() -> numberFault(ratio.getValue()))
                                .stream())
                .findFirst();
    }

    private Optional<String> reference(String sort, String id, Class<? extends Element> type) {
        if (project.find(id, type).isPresent()) {
            return Optional.empty();
        }
        var known = new ArrayList<>(project.all(type).stream().map(Element::id).toList());
        known.addAll(parameter.keywords());
        return id.isEmpty()
                ? Optional.of(Text.of("check.missing", label(), Suggestions.choices(known)))
                : unknown(sort, id, known);
    }

    private static Optional<String> unknown(String sort, String id, List<String> known) {
        return known.contains(id)
                ? Optional.empty()
                : Optional.of(Text.of("check.unknown." + sort, Text.quoted(id), Suggestions.remedy(id, known)));
    }

    private Optional<String> unless(boolean fits, String text) {
        return fits ? Optional.empty() : wrongForm(Text.quoted(text));
    }

    private Optional<String> wrongForm(String given) {
        var options = new ArrayList<String>();
        if (parameter.form() != Form.CHOICE) {
            String inUnit = unit().isEmpty() ? "" : " " + Text.of("check.inUnit", unit());
            options.add(Text.of("check.form." + Parameter.keyword(parameter.form()), inUnit));
        }
        if (parameter.form() == Form.NUMBER_OR_SERIES) {
            options.add(Text.of("check.aSeries"));
        }
        parameter.keywords().forEach(keyword -> options.add(Text.quoted(keyword)));
        return Optional.of(Text.of("check.wrongForm", label(), given, Text.either(options)));
    }

    String label() {
        return Names.inSentence(parameter.label());
    }
}
