package entente.project.check;

import entente.project.Project;
import entente.project.TypedValues;
import entente.project.Units;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.LoadCurve;
import entente.project.component.PressureBands;
import entente.project.contract.Actor;
import entente.project.economics.Programme;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Range;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.Suggestions;
import entente.text.TypedNumber;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks one value against its parameter's declaration. */
public record ValueCheck(Project project, Element element, Parameter parameter) {

    /** What is wrong with giving the parameter this value, if anything. */
    public static Optional<Message> fault(Project project, Element element, Parameter parameter, Value value) {
        return new ValueCheck(project, element, parameter).fault(value);
    }

    private Optional<Message> fault(Value value) {
        var form = parameter.form();
        if (value instanceof Value.Word word) {
            return parameter.keywords().contains(word.text()) ? Optional.empty() : wordFault(word.text());
        } else if (value instanceof Value.Amount amount) {
            return parameter.takesNumbers() ? numberFault(amount.number()) : wrongForm(Phrases.exact(amount.number()));
        } else if (value instanceof Value.SeriesRef series) {
            return form == Form.NUMBER_OR_SERIES
                    ? unknown(
                            "series", series.id(), List.copyOf(project.series().keySet()))
                    : wrongForm(Message.of("check.aSeries"));
        } else if (value instanceof Value.Ratios ratios) {
            return form == Form.RATIOS ? ratiosFault(ratios) : wrongForm(Message.of("check.aTable"));
        }
        return form == Form.FLAG
                ? Optional.empty()
                : wrongForm(Message.verbatim(Boolean.toString(((Value.Flag) value).on())));
    }

    private Optional<Message> numberFault(double number) {
        if (!Double.isFinite(number) || (parameter.form() == Form.WHOLE_NUMBER && number != Math.rint(number))) {
            return wrongForm(Phrases.exact(number));
        }
        return parameter.range().contains(number)
                ? Optional.empty()
                : Optional.of(Message.of("check.outOfRange", label(), withUnit(number), allowed(number)));
    }

    /** The side of the range that the number misses, in words. */
    Message allowed(double number) {
        Range range = parameter.range();
        if (range.lowestIncluded() && range.highest() < Range.LARGEST) {
            String key = range.highest() == 1 ? "check.range.share" : "check.range.between";
            return Message.of(key, Phrases.exact(range.lowest()), withUnit(range.highest()));
        }
        return number > range.highest()
                ? Message.of("check.range.atMost", withUnit(range.highest()))
                : Message.of(
                        range.lowestIncluded() ? "check.range.atLeast" : "check.range.above", withUnit(range.lowest()));
    }

    Message withUnit(double number) {
        return Phrases.exactWithUnit(number, unit());
    }

    private String unit() {
        return Units.of(project, element, parameter).orElse("");
    }

    private Optional<Message> wordFault(String text) {
        return switch (parameter.form()) {
            case TEXT -> Optional.empty();
            case TIME -> unless(Horizon.parseTime(text).isPresent(), text);
            case PRESSURES -> unless(PressureBands.read(text).isPresent(), text);
            case CURVE -> unless(LoadCurve.read(text).isPresent(), text);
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
            case PROGRAMME -> reference("programme", text, Programme.class);
            case ACTOR -> reference("actor", text, Actor.class);
            case COMPONENT ->
                element instanceof Capture && text.isEmpty()
                        ? Optional.of(Message.of("check.capture.loose"))
                        : reference("component", text, Component.class);
            case NUMBER, WHOLE_NUMBER, NUMBER_OR_SERIES -> notANumber(text);
            case RATIOS, CHOICE, FLAG -> wrongForm(Phrases.quoted(text));
        };
    }

    /** A file's text is never read as a number or a series, though it may look like one. */
    private Optional<Message> notANumber(String text) {
        if (TypedNumber.isAmbiguous(text)) {
            return Optional.of(Message.of("check.ambiguous", label(), TypedNumber.doubt(text)));
        }
        if (TypedValues.number(text).isPresent()) {
            return Optional.of(Message.of("check.quotedNumber", label(), Phrases.quoted(text)));
        }
        return parameter.form() == Form.NUMBER_OR_SERIES && project.series().containsKey(text)
                ? Optional.of(
                        Message.of("check.bareSeries", label(), Phrases.quoted(text), "{\"series\": \"" + text + "\"}"))
                : wrongForm(Phrases.quoted(text));
    }

    private static boolean isZone(String text) {
        try {
            return ZoneId.of(text).getRules() != null;
        } catch (DateTimeException unknown) {
            return false;
        }
    }

    private Optional<Message> ratiosFault(Value.Ratios ratios) {
        return ratios.byCarrier().entrySet().stream()
                .flatMap(ratio ->
                        reference("carrier", ratio.getKey(), Carrier.class)
                                .or(() -> numberFault(ratio.getValue()))
                                .stream())
                .findFirst();
    }

    private Optional<Message> reference(String sort, String id, Class<? extends Element> type) {
        if (project.find(id, type).isPresent()) {
            return Optional.empty();
        }
        var known = new ArrayList<>(project.all(type).stream().map(Element::id).toList());
        known.addAll(parameter.keywords());
        return id.isEmpty()
                ? Optional.of(Message.of("check.missing", label(), Suggestions.choices(known)))
                : unknown(sort, id, known);
    }

    private static Optional<Message> unknown(String sort, String id, List<String> known) {
        return known.contains(id)
                ? Optional.empty()
                : Optional.of(Message.of("check.unknown." + sort, Phrases.quoted(id), Suggestions.remedy(id, known)));
    }

    private Optional<Message> unless(boolean fits, String text) {
        return fits ? Optional.empty() : wrongForm(Phrases.quoted(text));
    }

    private Optional<Message> wrongForm(Message given) {
        var options = new ArrayList<Message>();
        if (parameter.form() != Form.CHOICE) {
            var inUnit = unit().isEmpty()
                    ? Message.NONE
                    : Phrases.joined(" ", List.of(Message.NONE, Message.of("check.inUnit", Phrases.unit(unit()))));
            options.add(Message.of("check.form." + Parameter.keyword(parameter.form()), inUnit));
        }
        if (parameter.form() == Form.NUMBER_OR_SERIES) {
            options.add(Message.of("check.aSeries"));
        }
        parameter.keywords().forEach(keyword -> options.add(Phrases.quoted(keyword)));
        return Optional.of(Message.of("check.wrongForm", label(), given, Phrases.either(options)));
    }

    Message label() {
        return Phrases.inSentence(parameter.label());
    }
}
