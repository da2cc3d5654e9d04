package entente.exchange.draft;

import entente.present.diagram.Placement;
import entente.project.About;
import entente.project.Ids;
import entente.project.Layout;
import entente.project.Limits;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Units;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.ComponentKind;
import entente.project.component.Converter;
import entente.project.component.Outlet;
import entente.project.component.Running;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.contract.Link;
import entente.project.economics.Economics;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.project.time.Timeline;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.Text;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The project that grows while a study is read, with the remarks on it. */
public final class ProjectDraft {
    public final ImportLog remarks = new ImportLog();
    public final DraftElement about;
    public final DraftElement economics;
    public final DraftElement study;

    private final String source;
    private final Map<String, DraftElement> parts = new LinkedHashMap<>();
    private final Map<String, Layout.Spot> spots = new HashMap<>();
    private final DraftElement horizon;

    /** The rules that differ from the other tool's only where it pays to waste a carrier, by their subjects. */
    private final List<Map.Entry<String, String>> rulesAgainstWaste = new ArrayList<>();

    /** The source is the study's file or folder, as the user named it. */
    public ProjectDraft(String source, String name) {
        this.source = source;
        Project.empty().elements().forEach((id, setting) -> parts.put(id, new DraftElement(setting)));
        about = setting(About.KIND).set(Element.NAME, name);
        horizon = setting(Horizon.KIND);
        economics = setting(Economics.KIND);
        study = setting(StudySettings.KIND);
    }

    private DraftElement setting(Kind kind) {
        return Objects.requireNonNull(parts.get(kind.key()));
    }

    /** Refuses a study that is too large, before its series take any memory. */
    public void cover(Instant start, int stepMinutes, int steps, int components) throws BadInput {
        if (components > Limits.COMPONENTS || steps > Limits.STEPS || (long) steps * components > Limits.MODEL_SIZE) {
            throw tooLarge(components, steps);
        }
        horizon.set(Horizon.START, start.atOffset(ZoneOffset.UTC).toString())
                .set(Horizon.STEP_MINUTES, stepMinutes)
                .set(Horizon.STEPS, steps);
    }

    private BadInput tooLarge(int components, int steps) {
        return new BadInput(
                source,
                "",
                Message.of("exchange.tooLarge", components, steps, Limits.COMPONENTS, Limits.STEPS, Limits.MODEL_SIZE));
    }

    public Horizon horizon() {
        return (Horizon) horizon.element();
    }

    private DraftElement add(Kind kind, String name) {
        var part = new DraftElement(kind.withDefaults(Ids.fresh(name, parts.keySet())));
        parts.put(part.id(), part);
        return part;
    }

    public DraftElement carrier(String name, String unit) {
        return add(Carrier.KIND, name).set(Element.NAME, name).set(Carrier.UNIT, unit);
    }

    public DraftElement component(ComponentKind kind, String name, DraftElement carrier) {
        return add(kind, name).set(Element.NAME, name).set(Component.CARRIER, carrier.id());
    }

    public Bus bus(String name, DraftElement carrier) {
        return new Bus(component(ComponentKind.JUNCTION, name, carrier), carrier);
    }

    public void link(DraftElement from, DraftElement to, DraftElement carrier) {
        add(Link.KIND, from.id() + "-" + to.id())
                .set(Link.FROM, from.id())
                .set(Link.TO, to.id())
                .set(Link.CARRIER, carrier.id());
    }

    public DraftElement source(String name, Bus bus) {
        var source = component(ComponentKind.SOURCE, name, bus.carrier());
        link(source, bus.junction(), bus.carrier());
        return source;
    }

    /** A demand or an outlet. */
    public DraftElement sink(ComponentKind kind, String name, Bus bus) {
        var sink = component(kind, name, bus.carrier());
        link(bus.junction(), sink, bus.carrier());
        return sink;
    }

    /**
     * A storage that fills from the bus and empties into it. A price on one direction alone becomes a lossless converter
     * on that way, since a storage's own running cost falls on both directions.
     */
    public DraftElement storage(String name, Bus bus, Varying chargePrice, Varying dischargePrice) {
        var storage = component(ComponentKind.STORAGE, name, bus.carrier());
        pricedLink(bus.junction(), storage, bus.carrier(), Text.of("exchange.name.charging", name), chargePrice);
        pricedLink(storage, bus.junction(), bus.carrier(), Text.of("exchange.name.discharging", name), dischargePrice);
        return storage;
    }

    private void pricedLink(DraftElement from, DraftElement to, DraftElement carrier, String name, Varying price) {
        if (price.is(0)) {
            link(from, to, carrier);
        } else {
            converter(name, new Bus(from, carrier), new Bus(to, carrier), 1)
                    .set(Size.SIZE, Parameter.UNLIMITED)
                    .set(Converter.RUNNING_COST, price);
        }
    }

    public DraftElement converter(String name, Bus input, Bus output, double yield) {
        var converter = add(ComponentKind.CONVERTER, name)
                .set(Element.NAME, name)
                .set(Converter.INPUT, input.carrier().id())
                .set(Converter.OUTPUT, output.carrier().id())
                .set(Converter.YIELD, yield);
        link(input.junction(), converter, input.carrier());
        link(converter, output.junction(), output.carrier());
        return converter;
    }

    /**
     * A converter with any number of ports. Its main output is the first tap that gives. Empty, with a remark, where it gives
     * nothing, or has two ports of one carrier on one side: its ratios go by carrier, and could not tell them apart.
     */
    public Optional<DraftElement> converter(String subject, String name, Bus input, List<Bus.Tap> taps) {
        var ratios = new LinkedHashMap<Bus, Double>();
        taps.forEach(tap -> ratios.merge(tap.bus(), tap.ratio(), Double::sum));
        var given =
                ratios.entrySet().stream().filter(port -> port.getValue() > 0).toList();
        var taken =
                ratios.entrySet().stream().filter(port -> port.getValue() < 0).toList();
        var inputs = Stream.concat(Stream.of(input), taken.stream().map(Map.Entry::getKey))
                .toList();
        if (given.isEmpty()
                || shareACarrier(inputs)
                || shareACarrier(given.stream().map(Map.Entry::getKey).toList())) {
            remarks.leftOut(subject, given.isEmpty() ? "converter.noOutput" : "converter.sameCarrier");
            return Optional.empty();
        }
        var converter =
                converter(name, input, given.get(0).getKey(), given.get(0).getValue());
        var further = given.subList(1, given.size());
        further.forEach(
                port -> link(converter, port.getKey().junction(), port.getKey().carrier()));
        taken.forEach(
                port -> link(port.getKey().junction(), converter, port.getKey().carrier()));
        return Optional.of(converter
                .set(Converter.OTHER_OUTPUTS, byCarrier(further))
                .set(Converter.OTHER_INPUTS, byCarrier(taken)));
    }

    private static boolean shareACarrier(List<Bus> buses) {
        return buses.stream().map(Bus::carrier).distinct().count() < buses.size();
    }

    private static Value byCarrier(List<Map.Entry<Bus, Double>> ports) {
        var ratios = new LinkedHashMap<String, Double>();
        ports.forEach(port -> ratios.put(port.getKey().carrier().id(), Math.abs(port.getValue())));
        return new Value.Ratios(ratios);
    }

    public void place(DraftElement part, int x, int y) {
        spots.put(part.id(), new Layout.Spot(x, y));
    }

    /** Notes a rule of Entente's that forbids some waste. It may change the answer only in a study where waste can pay. */
    public void forbidsWaste(String subject, String key) {
        rulesAgainstWaste.add(Map.entry(subject, key));
    }

    /** Waste can pay at a negative price, or where some output cannot be turned down and its carrier has no outlet. */
    private boolean mayPayToWaste() {
        var sold = parts.values().stream()
                .map(DraftElement::element)
                .filter(Outlet.class::isInstance)
                .map(outlet -> ((Outlet) outlet).carrier())
                .collect(Collectors.toSet());
        return parts.values().stream().anyMatch(part -> {
            if (part.element() instanceof Converter converter) {
                return part.get(Converter.RUNNING_COST).lowest() < 0
                        || ((converter.isSet(Running.MIN_LOAD)
                                        || converter.isSet(Running.RAMP_DOWN)
                                        || converter.outputs().size() > 1)
                                && !sold.containsAll(converter.outputs()));
            }
            return part.element() instanceof Source supply
                    ? part.get(Source.PRICE).lowest() < 0 || (!supply.maySpill() && !sold.contains(supply.carrier()))
                    : part.element() instanceof Outlet && part.get(Outlet.PRICE).lowest() < 0;
        });
    }

    /** The tool is the name of the one that the study comes from. A project with errors is refused. */
    public Imported finish(String tool) throws BadInput {
        boolean wasteMayPay = mayPayToWaste();
        rulesAgainstWaste.forEach(
                rule -> remarks.add(Remark.Fate.APPROXIMATED, wasteMayPay, rule.getKey(), rule.getValue()));
        var project = withSeries(
                Project.empty()
                        .withAll(parts.values().stream()
                                .map(DraftElement::element)
                                .toList()),
                tool);
        if (!Limits.allow(project)) {
            throw tooLarge(project.components().size(), horizon().steps());
        }
        var errors = Checks.of(project).stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new BadInput(Stream.concat(
                            Stream.of(Problem.error(source, "", Message.of("exchange.faulty", tool))), errors.stream())
                    .toList());
        }
        return Imported.of(tool, project.with(project.layout().with(Placement.spread(spots))), remarks.list());
    }

    /** Equal numbers in one unit become one series, so that a change to it reaches all its users. */
    private Project withSeries(Project bare, String tool) {
        var all = new LinkedHashMap<List<Object>, Series>();
        var ids = new HashSet<>(parts.keySet());
        var users = new ArrayList<Element>();
        for (var part : parts.values()) {
            var element = part.element();
            for (var entry : part.series().entrySet()) {
                String unit = Units.of(bare, element, entry.getKey()).orElse("");
                var numbers = Timeline.generate(horizon().steps(), entry.getValue()::at);
                var series = all.computeIfAbsent(
                        List.of(unit, numbers),
                        unknown -> new Series(
                                Ids.fresh(part.id() + "-" + entry.getKey().key(), ids),
                                Text.of(
                                        "exchange.name.series",
                                        part.name(),
                                        Phrases.inSentence(entry.getKey().label())),
                                unit,
                                Text.of("exchange.origin", tool),
                                horizon().start(),
                                horizon().stepMinutes(),
                                numbers));
                ids.add(series.id());
                element = element.with(entry.getKey(), new Value.SeriesRef(series.id()));
            }
            users.add(element);
        }
        var byId = new LinkedHashMap<String, Series>();
        all.values().forEach(series -> byId.put(series.id(), series));
        return bare.withAll(users).withSeries(byId);
    }
}
