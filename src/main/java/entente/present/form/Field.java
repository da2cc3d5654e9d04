package entente.present.form;

import entente.present.chart.Palette;
import entente.present.diagram.Placement;
import entente.present.table.ValueWords;
import entente.project.Assumption;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.check.ValueCheck;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Outlet;
import entente.project.component.Source;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.economics.Programme;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.project.time.Series;
import entente.text.Message;
import entente.text.Text;
import entente.text.TypedNumber;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One parameter of one element as the user reads and types it, alike in the inspector and in the tables. */
public record Field(Project project, Element element, Parameter parameter) {
    private static final List<String> CURRENCIES = List.of("EUR", "USD", "GBP", "CHF", "NOK", "CAD", "AUD", "JPY");
    private static final List<String> UNITS = List.of("MWh", "kWh", "GJ", "kg", "t", "Nm3", "m3");

    public Value value() {
        return element.values().get(parameter);
    }

    private ValueWords words() {
        return new ValueWords(project, element, parameter);
    }

    public String unit() {
        return words().unit();
    }

    public String text() {
        return words().text();
    }

    /** A text that {@link #read} turns back into the value. */
    public String text(Value value, char decimalMark) {
        return words().text(value, decimalMark);
    }

    /** What the user may pick instead of typing. */
    public List<Value> options() {
        Stream<String> words = switch (parameter.form()) {
            case CARRIER -> project.all(Carrier.class).stream().map(Element::id);
            case PROGRAMME -> project.all(Programme.class).stream().map(Element::id);
            case ACTOR -> project.actors().stream().map(Element::id);
            case COMPONENT ->
                project.components().stream().filter(this::couldBeNamed).map(Element::id);
            case CURRENCY -> CURRENCIES.stream();
            case UNIT -> UNITS.stream();
            case COLOUR -> Palette.choices(parameter).stream();
            case TIME_ZONE ->
                Stream.of("UTC", ZoneId.systemDefault().getId(), "Europe/Paris", "Europe/London")
                        .distinct();
            default -> Stream.empty();
        };
        Stream<Value> others = switch (parameter.form()) {
            case FLAG -> Stream.of(new Value.Flag(true), new Value.Flag(false));
            case NUMBER_OR_SERIES ->
                project.series().values().stream().filter(this::fits).map(series -> new Value.SeriesRef(series.id()));
            default -> Stream.empty();
        };
        return Stream.concat(Stream.concat(parameter.keywords().stream(), words).map(Value.Word::new), others)
                .toList();
    }

    private boolean couldBeNamed(Component component) {
        if (element instanceof Outlet outlet) {
            return component instanceof Source source && source.carrier().equals(outlet.carrier());
        }
        return element instanceof Capture
                ? component instanceof Converter
                : !(parameter.equals(Link.FROM) ? component.outputs() : component.inputs()).isEmpty();
    }

    private boolean fits(Series series) {
        return parameter.equals(Terms.INDEX)
                || Unit.conversion(series.unit(), unit()).isPresent();
    }

    /** Whether its options are all that it takes. */
    public boolean isPicked() {
        return parameter.isReference() || parameter.form() == Form.CHOICE || parameter.form() == Form.FLAG;
    }

    /** An empty text is the default. One that cannot be read is kept as it is, for the checks to flag. */
    public Value read(String typed) {
        String text = typed.strip();
        if (typed.equals(text()) || typed.equals(text(value(), TypedNumber.localMark()))) {
            return value();
        } else if (parameter.form() == Form.TEXT) {
            return new Value.Word(typed);
        } else if (text.isEmpty()) {
            return parameter.fallback();
        }
        return literal(text).or(() -> named(text)).orElse(new Value.Word(text));
    }

    private Optional<Value> literal(String text) {
        return switch (parameter.form()) {
            case NUMBER, WHOLE_NUMBER, NUMBER_OR_SERIES ->
                TypedValues.number(project, element, parameter, text).stream()
                        .<Value>mapToObj(Value.Amount::new)
                        .findFirst();
            case TIME -> ValueWords.readTime(project, text).map(time -> new Value.Word(time.toString()));
            case CURRENCY -> Optional.of(new Value.Word(text.toUpperCase(Locale.ROOT)));
            case UNIT -> Optional.of(new Value.Word(text));
            case FLAG ->
                Optional.of(text.toLowerCase(Locale.ROOT))
                        .filter(word -> word.matches("true|false"))
                        .map(word -> new Value.Flag(word.equals("true")));
            case RATIOS -> ratios(text);
            default -> Optional.empty();
        };
    }

    /** An option by its words or its id. Where two have the same words, neither is guessed. */
    private Optional<Value> named(String text) {
        Stream<Value> more = switch (parameter.form()) {
            case NUMBER_OR_SERIES -> project.series().keySet().stream().map(Value.SeriesRef::new);
            case TIME_ZONE ->
                ZoneId.getAvailableZoneIds().stream()
                        .filter(zone -> zone.toLowerCase(Locale.ROOT).equals(text.toLowerCase(Locale.ROOT)))
                        .map(Value.Word::new);
            default -> Stream.empty();
        };
        var all = Stream.concat(options().stream(), more).distinct().toList();
        var byWords = all.stream()
                .filter(option -> text(option, '.').equalsIgnoreCase(text))
                .toList();
        return byWords.size() == 1
                ? Optional.of(byWords.get(0))
                : all.stream()
                        .filter(option ->
                                option.equals(new Value.Word(text)) || option.equals(new Value.SeriesRef(text)))
                        .findFirst();
    }

    private Optional<Value> ratios(String text) {
        var ratios = new LinkedHashMap<String, Double>();
        for (String pair : text.split(";", -1)) {
            int colon = pair.lastIndexOf(':');
            String name = pair.substring(0, Math.max(0, colon)).strip();
            String carrier = project.all(Carrier.class).stream()
                    .filter(found -> found.name().equalsIgnoreCase(name))
                    .map(Carrier::id)
                    .findFirst()
                    .orElse(name);
            var ratio = TypedValues.number(pair.substring(colon + 1), words().ratioUnit(carrier));
            if (name.isEmpty() || ratio.isEmpty() || ratios.put(carrier, ratio.getAsDouble()) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(new Value.Ratios(ratios));
    }

    /** The project in which each table of ratios that was typed before its carrier existed has been read again. */
    public static Project withRatiosRead(Project project) {
        var mended = project;
        for (var converter : project.all(Converter.class)) {
            for (var parameter : converter.kind().parameters().stream()
                    .filter(each -> each.form() == Form.RATIOS)
                    .toList()) {
                var field = new Field(project, converter, parameter);
                if (field.fault(field.value()).isPresent()) {
                    var read = field.ratios(field.text(field.value(), '.'))
                            .filter(value -> field.fault(value).isEmpty());
                    mended = read.isPresent() ? mended.with(converter.id(), parameter, read.get()) : mended;
                }
            }
        }
        return mended;
    }

    /** The named assumptions whose units fit. */
    public List<Assumption> assumptions() {
        return project.all(Assumption.class).stream()
                .filter(each -> each.numberFor(project, element, parameter).isPresent())
                .toList();
    }

    public Optional<Assumption> followed() {
        return element.values().assumptionOf(parameter).flatMap(id -> project.find(id, Assumption.class));
    }

    /** What is wrong with the value on its own, in words for one who types. */
    public Optional<String> fault(Value value) {
        if (value instanceof Value.SeriesRef reference
                && project.series().containsKey(reference.id())
                && !options().contains(value)) {
            return Optional.of(Text.of("window.seriesDoesNotFit", unit()));
        }
        return ValueCheck.fault(project, element, parameter, value).map(Message::text);
    }

    /** The project with the value. A component that changes hands also moves to its new owner's frame. */
    public Project with(Value value) {
        if (parameter.equals(Component.OWNER)
                && value instanceof Value.Word owner
                && options().contains(value)) {
            return Placement.rehoused(project, Set.of(element.id()), owner.text());
        }
        return project.with(element.id(), parameter, value);
    }

    /** Whether it means anything beside the element's other values. */
    public boolean applies() {
        return project.applies(element, parameter);
    }
}
