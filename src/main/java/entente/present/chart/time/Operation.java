package entente.present.chart.time;

import entente.model.Trace.Measure;
import entente.model.plan.Plan;
import entente.present.chart.Palette;
import entente.present.chart.Shade;
import entente.project.Names;
import entente.project.Project;
import entente.project.Units;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.Timeline;
import entente.text.Text;
import entente.text.UserText;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How one carrier is supplied, used, stored and priced in each step, in the whole network or for one actor. */
public final class Operation {
    /** One thing over time. A level is that at the end of each step. */
    public record Curve(String name, String unit, Color colour, Timeline values) {}

    /** Beyond this many on one side, the smallest are drawn as one. */
    private static final int MOST_CURVES = 8;

    private static final Color GREY = new Color(0x8a94a3);

    public final Horizon horizon;
    public final String subject;
    public final List<Curve> supply;
    public final List<Curve> use;
    public final List<Curve> levels = new ArrayList<>();
    public final List<Curve> prices = new ArrayList<>();

    /** The sum of the supply, which is also that of the use. */
    public final Curve total;

    private final Project project;
    private final Carrier carrier;
    private final Map<String, String> colours;
    private final Map<String, Integer> shadesTaken = new HashMap<>();
    private final Map<String, Color> given = new HashMap<>();

    public Operation(Plan plan, Carrier carrier, Optional<Actor> actor) {

        this.carrier = carrier;
        project = plan.project();
        horizon = project.horizon();
        colours = Palette.all(project);
        String flow = UserText.inSentence(Names.of(project, carrier).text());
        subject = actor.map(own -> Text.of("report.time.at", flow, Names.of(project, own)))
                .orElse(flow);
        Predicate<Component> isInside = component ->
                actor.map(own -> component.owner().equals(own.id())).orElse(true);
        var suppliers = new LinkedHashMap<Component, List<Timeline>>();
        var users = new LinkedHashMap<Component, List<Timeline>>();
        for (var link : project.routes()) {
            var from = project.origin(link);
            var to = project.destination(link);
            if (project.carrierOf(link).equals(Optional.of(carrier)) && (isInside.test(from) || isInside.test(to))) {
                if (!isInside.test(from) || !from.passesOn(carrier.id())) {
                    suppliers.computeIfAbsent(from, absent -> new ArrayList<>()).add(plan.flow(link.id()));
                }
                if (!isInside.test(to) || !to.passesOn(carrier.id())) {
                    users.computeIfAbsent(to, absent -> new ArrayList<>()).add(plan.flow(link.id()));
                }
                addPrice(plan, link, from, to);
            }
        }
        for (var storage : project.stocks()) {
            if (isInside.test(storage) && storage.carrier().equals(carrier.id()) && plan.size(storage.id()) > 0) {
                suppliers.put(storage, List.of(plan.timeline(storage.id(), Measure.DISCHARGE)));
                users.put(storage, List.of(plan.timeline(storage.id(), Measure.CHARGE)));
                var level = plan.timeline(storage.id(), Measure.LEVEL);
                levels.add(new Curve(
                        Names.of(project, storage).text(),
                        carrier.unit(),
                        colourOf(storage),
                        Timeline.generate(horizon.steps(), step -> level.at(step + 1))));
            }
        }
        for (var demand : project.all(Demand.class)) {
            if (demand.hasFallback()
                    && isInside.test(demand)
                    && demand.carrier().equals(carrier.id())) {
                var taken = plan.timeline(demand.id(), Measure.FALLBACK);
                suppliers.put(demand, List.of(taken));
                users.computeIfAbsent(demand, absent -> new ArrayList<>()).add(taken);
            }
        }
        supply = curves(suppliers, true);
        use = curves(users, false);
        total = new Curve(
                Text.of("report.time.total"),
                carrier.rateUnit(),
                GREY,
                sum(supply.stream().map(Curve::values).toList()));
    }

    /** Only prices that vary are worth a line. */
    private void addPrice(Plan plan, Link link, Component from, Component to) {
        BiConsumer<Element, Parameter> add = (element, parameter) -> {
            String name = Names.of(project, element).text();
            if (element.values().get(parameter) instanceof Value.SeriesRef
                    && prices.stream().noneMatch(price -> price.name().equals(name))) {
                var colour = colourOf(element instanceof Component component ? component : from);
                prices.add(new Curve(
                        name,
                        Units.of(project, element, parameter).orElse(""),
                        colour,
                        project.timeline(element, parameter)));
            }
        };
        project.contractOn(link)
                .ifPresent(contract -> plan.settledPrices(contract)
                        .ifPresentOrElse(
                                settled -> prices.add(new Curve(
                                        Names.of(project, link).text(),
                                        Units.of(project, link, Link.PRICE).orElse(""),
                                        colourOf(from),
                                        settled)),
                                () -> add.accept(link, Link.PRICE)));
        if (from.isSupply()) {
            add.accept(from, Source.PRICE);
        }
        if (to.isSink()) {
            add.accept(to, to.outsidePrice().orElseThrow());
        }
    }

    /** Any colour where there are no actors. Else its owner's, and for each further component of that owner a darker or a lighter one. */
    private Color colourOf(Component component) {
        return given.computeIfAbsent(component.id(), id -> {
            int count = shadesTaken.merge(component.owner(), 1, Integer::sum) - 1;
            if (project.actors().isEmpty()) {
                var spare = Palette.choices(Actor.COLOUR);
                return Color.decode(spare.get(count % spare.size()));
            }
            var own = Optional.ofNullable(colours.get(component.owner()))
                    .map(Color::decode)
                    .orElse(GREY);
            return Shade.blend(
                    own, count % 2 == 1 ? Color.BLACK : Color.WHITE, Math.min(0.75, 0.4 * Math.ceil(count / 2.0)));
        });
    }

    /** The largest first. Among the suppliers, a demand stands for its fallback. */
    private List<Curve> curves(Map<Component, List<Timeline>> flows, boolean areSuppliers) {
        var all = new ArrayList<Curve>();
        flows.forEach((component, parts) -> {
            var values = sum(parts);
            if (values.peak() > 0) {
                var name = Names.of(project, component);
                all.add(
                        areSuppliers && component instanceof Demand
                                ? new Curve(Text.of("report.place.fallback.of", name), carrier.rateUnit(), GREY, values)
                                : new Curve(name.text(), carrier.rateUnit(), colourOf(component), values));
            }
        });
        var sums = all.stream()
                .collect(Collectors.toMap(
                        Function.identity(),
                        curve -> -curve.values().sum(),
                        (first, same) -> first,
                        IdentityHashMap::new));
        all.sort(Comparator.comparing(curve -> sums.getOrDefault(curve, 0.0)));
        if (all.size() > MOST_CURVES) {
            var rest = all.subList(MOST_CURVES - 1, all.size());
            var others = new Curve(
                    Text.of("report.time.others", rest.size()),
                    carrier.rateUnit(),
                    new Color(0xb8c0cb),
                    sum(rest.stream().map(Curve::values).toList()));
            rest.clear();
            all.add(others);
        }
        return all;
    }

    private Timeline sum(List<Timeline> parts) {
        double[] sum = new double[horizon.steps()];
        for (var part : parts) {
            Arrays.setAll(sum, step -> sum[step] + part.at(step));
        }
        return Timeline.of(sum);
    }

    /** Each curve under a name that says what it measures. */
    public List<Curve> all() {
        var all = new ArrayList<>(List.of(total));
        BiConsumer<String, List<Curve>> add = (key, curves) -> curves.forEach(curve -> all.add(
                new Curve(Text.of("report.time." + key, curve.name()), curve.unit(), curve.colour(), curve.values())));
        add.accept("from", supply);
        add.accept("to", use);
        add.accept("level", levels);
        add.accept("price", prices);
        return all;
    }

    public List<Curve> supplyWithTotal() {
        return Stream.concat(Stream.of(total), supply.stream()).toList();
    }
}
