package entente.model.appraisal;

import entente.model.Trace;
import entente.model.Trace.Measure;
import entente.model.accounts.Discounting;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.component.Capture;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.project.component.Trucks;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.time.OperatingCase;
import entente.project.time.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows the CO₂ of purchases and converters along the flows of one period and scenario, by mixing in proportion. A converter's main output bears all
 * of it. Embodied and avoided CO₂ are left out.
 */
public final class Co2Mixing {
    private static final int MOST_ROUNDS = 200;
    private static final double SETTLED = 1e-10;

    private final Plan plan;
    private final Project project;
    private final OperatingCase operatingCase;
    private final boolean withTrends;
    private final double hours;
    private final int steps;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Arc> arcs = new HashMap<>();
    private boolean hasCircle;

    /** A link, with the kilograms an hour that it carries in each step. */
    private static final class Arc {
        final Timeline flow;
        final double[] co2;

        Arc(Timeline flow) {
            this.flow = flow;
            co2 = new double[flow.length()];
        }
    }

    /** @param withTrends whether a CO₂ content counts as its mean over the period's years, and not as its first year's */
    public Co2Mixing(Plan plan, OperatingCase operatingCase, boolean withTrends) {
        this.plan = plan;
        this.operatingCase = operatingCase;
        this.withTrends = withTrends;
        project = plan.project().in(operatingCase);
        hours = project.horizon().stepHours();
        steps = project.horizon().steps();
        project.routes().forEach(link -> arcs.put(link.id(), new Arc(timeline(link, Measure.FLOW))));
        var seen = new HashMap<String, Boolean>();
        project.components().forEach(part -> addAfterItsSuppliers(part, seen));
        // A storage's stock at the start is what it holds at the end, so the horizon is run until the two agree.
        for (int round = 0; round < MOST_ROUNDS; round++) {
            nodes.forEach(Node::restart);
            IntStream.range(0, steps).forEach(this::mix);
            if (nodes.stream().filter(Node::closeCycle).toList().isEmpty()) {
                break;
            }
        }
    }

    private Timeline timeline(Element element, Measure measure) {
        return plan.timeline(new Trace(element.id(), measure, operatingCase));
    }

    /** The map tells for each component that has been reached whether it has been added. */
    private void addAfterItsSuppliers(Component part, Map<String, Boolean> seen) {
        var isAdded = seen.putIfAbsent(part.id(), false);
        hasCircle |= Objects.equals(isAdded, false);
        if (isAdded == null) {
            project.wiring().routesTo(part).forEach(link -> addAfterItsSuppliers(project.origin(link), seen));
            nodes.add(new Node(part));
            seen.put(part.id(), true);
        }
    }

    private void mix(int step) {
        boolean hasChanged = true;
        for (int round = 0; hasChanged && round < (hasCircle ? MOST_ROUNDS : 1); round++) {
            hasChanged = false;
            for (var node : nodes) {
                hasChanged |= node.passOn(step);
            }
        }
        for (var node : nodes) {
            node.finish(step);
        }
    }

    /** Kilograms an hour. */
    public Timeline along(Link link) {
        return Timeline.of(Objects.requireNonNull(arcs.get(link.id())).co2);
    }

    /** The kilograms an hour that enter the network at this component: with a source's supply, a converter's exhaust, a truck's fuel or a demand's fallback. */
    public Timeline addedBy(Component part) {
        var trend = withTrends
                ? Discounting.of(project).co2Factor(part)
                        / Discounting.of(project).horizons()
                : 1;
        var given = flowOf(project.wiring().routesFrom(part).stream()
                .filter(link -> carriesProduct(link, part))
                .toList());
        IntToDoubleFunction added;
        if (part instanceof Source) {
            var content = project.timeline(part, Source.CO2);
            added = step -> content.at(step) * given[step];
        } else if (part instanceof Converter converter) {
            var captured = project.all(Capture.class).stream()
                    .filter(capture -> capture.converter().equals(part.id()))
                    .map(capture -> timeline(capture, Measure.CAPTURED))
                    .findFirst()
                    .orElse(Timeline.constant(steps, 0));
            double direct = converter.co2PerOutput();
            added = step -> direct * given[step] - captured.at(step);
        } else if (part instanceof Demand demand && demand.hasFallback()) {
            var content = project.timeline(part, Demand.FALLBACK_CO2);
            var taken = timeline(part, Measure.FALLBACK);
            added = step -> content.at(step) * taken.at(step);
        } else {
            double driven = part instanceof Trucks trucks ? trucks.co2PerUnit() : 0;
            added = step -> driven * given[step];
        }
        return Timeline.generate(steps, step -> trend * added.applyAsDouble(step));
    }

    private boolean carriesProduct(Link link, Component origin) {
        return project.carrierOf(link)
                .orElseThrow()
                .id()
                .equals(origin.outputs().get(0));
    }

    private double[] flowOf(List<Link> links) {
        double[] sum = new double[steps];
        links.stream()
                .map(link -> Objects.requireNonNull(arcs.get(link.id())).flow)
                .forEach(flow -> Arrays.setAll(sum, step -> sum[step] + flow.at(step)));
        return sum;
    }

    /** The kilograms over the horizon that end at the component: in a demand or an outlet, with what a storage loses or keeps, or in a converter's stand-by. */
    public double endingAt(Component part) {
        return nodes.stream()
                .filter(node -> node.part.id().equals(part.id()))
                .mapToDouble(node -> node.ended + (node.isCyclic ? 0 : node.stock))
                .sum();
    }

    private final class Node {
        final Component part;
        final boolean isCyclic;
        double ended;

        /** Kilograms in a storage. */
        double stock;

        private final Arc[] in;
        private final Arc[] out;
        private final Timeline added;
        private final double[] taken;
        private final double[] given;
        private final @Nullable Timeline level;
        private final double kept;
        private final double chargeEfficiency;
        private final double dischargeEfficiency;
        private double startingStock;

        /** The share of the starting stock that is still there. */
        private double lingering;

        Node(Component part) {
            this.part = part;
            var leaving = project.wiring().routesFrom(part).stream()
                    .filter(link -> carriesProduct(link, part))
                    .toList();
            in = project.wiring().routesTo(part).stream()
                    .map(link -> arcs.get(link.id()))
                    .toArray(Arc[]::new);
            out = leaving.stream().map(link -> arcs.get(link.id())).toArray(Arc[]::new);
            added = addedBy(part);
            given = flowOf(leaving);
            taken = flowOf(project.wiring().routesTo(part).stream()
                    .filter(link -> part.stock().isPresent() && carriesProduct(link, part))
                    .toList());
            level = part.stock().map(own -> timeline(part, Measure.LEVEL)).orElse(null);
            isCyclic = part.stock()
                    .filter(own -> own.cycle() != Storage.Cycle.NONE)
                    .isPresent();
            kept = part.stock()
                    .map(own -> Math.pow(1 - own.selfDischarge(), hours))
                    .orElse(1.0);
            chargeEfficiency = part.stock().map(Storage::chargeEfficiency).orElse(1.0);
            dischargeEfficiency = part.stock().map(Storage::dischargeEfficiency).orElse(1.0);
        }

        void restart() {
            ended = 0;
            stock = startingStock;
            lingering = 1;
        }

        private double arriving(int step) {
            double sum = added.at(step);
            for (var arc : in) {
                sum += arc.co2[step];
            }
            return sum;
        }

        /** The share of what arrives that leaves in the same step. */
        private double passing(int step) {
            return given[step] <= 0 ? 0 : level == null || given[step] >= taken[step] ? 1 : given[step] / taken[step];
        }

        /** The share of a storage's stock that is drawn in the step. */
        private double drawn(int step) {
            return level == null || given[step] <= taken[step] || level.at(step) <= 0
                    ? 0
                    : Math.min(1, (given[step] - taken[step]) * hours / dischargeEfficiency / (kept * level.at(step)));
        }

        /** Returns whether anything has changed. */
        boolean passOn(int step) {
            double leaving = passing(step) * arriving(step) + drawn(step) * kept * stock * dischargeEfficiency / hours;
            boolean hasChanged = false;
            for (var arc : out) {
                double share = given[step] > 0 ? leaving * arc.flow.at(step) / given[step] : 0;
                hasChanged |= Math.abs(share - arc.co2[step]) > SETTLED * Math.abs(share);
                arc.co2[step] = share;
            }
            return hasChanged;
        }

        void finish(int step) {
            double staying = hours * (1 - passing(step)) * arriving(step);
            double stored = level != null && taken[step] > given[step] ? chargeEfficiency * staying : 0;
            double drawn = drawn(step);
            ended += staying - stored + stock * (1 - kept + kept * drawn * (1 - dischargeEfficiency));
            stock = stock * kept * (1 - drawn) + stored;
            lingering *= kept * (1 - drawn);
        }

        /** Sets the starting stock that the horizon would return to, and tells whether that is a new one. */
        boolean closeCycle() {
            if (!isCyclic
                    || lingering > 1 - SETTLED
                    || Math.abs(stock - startingStock) <= SETTLED * (1 + Math.abs(stock))) {
                return false;
            }
            startingStock = (stock - lingering * startingStock) / (1 - lingering);
            return true;
        }
    }
}
