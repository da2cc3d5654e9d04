package entente.model.formulation;

import entente.lp.ColumnRange;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.contract.Link;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The flow along each link and through each port.
 *
 * <p>A link has a column in each step, unless it is the only link of a converter's port. Its flow is then a multiple
 * of that converter's throughput, which saves a column and a row.
 */
final class Flows {
    record Port(String component, String carrier, boolean isInput) {}

    private final Function<Link, ColumnRange> newColumns;
    private final BiFunction<Converter, String, Rate> surplus;
    private final Map<Port, List<Link>> linksAt = new HashMap<>();
    private final Map<String, Rate> flows = new HashMap<>();
    private final Map<String, ColumnRange> columns = new HashMap<>();
    private final Map<String, Rate> throughputs = new HashMap<>();
    private final Map<String, List<Port>> portsToBalance = new HashMap<>();

    private final Map<String, RunningColumns> states = new HashMap<>();

    Flows(
            Project project,
            Function<Link, ColumnRange> newColumns,
            Function<Converter, RunningColumns> newStates,
            BiFunction<Converter, String, Rate> surplus) {
        this.surplus = surplus;
        this.newColumns = newColumns;
        for (var link : project.routes()) {
            String carrier = project.carrierOf(link).orElseThrow().id();
            linksAt.computeIfAbsent(new Port(link.from(), carrier, false), port -> new ArrayList<>())
                    .add(link);
            linksAt.computeIfAbsent(new Port(link.to(), carrier, true), port -> new ArrayList<>())
                    .add(link);
        }
        project.all(Converter.class).stream()
                .filter(converter -> converter.running().hasState())
                .map(newStates)
                .forEach(this::tieToState);
        project.all(Converter.class).stream()
                .filter(converter -> !states.containsKey(converter.id()))
                .forEach(this::tieToThroughput);
        project.routes().forEach(this::along);
    }

    private static List<Port> portsOf(Converter converter) {
        return Stream.concat(
                        converter.inputs().stream().map(carrier -> new Port(converter.id(), carrier, true)),
                        converter.outputs().stream().map(carrier -> new Port(converter.id(), carrier, false)))
                .toList();
    }

    private void tieToState(RunningColumns state) {
        var converter = state.converter();
        states.put(converter.id(), state);
        throughputs.put(converter.id(), state.throughput());
        portsToBalance.put(
                converter.id(),
                portsOf(converter).stream()
                        .filter(port -> links(port).size() != 1
                                || flows.putIfAbsent(
                                                links(port).get(0).id(),
                                                state.at(port).minus(thrownAway(converter, port)))
                                        != null)
                        .toList());
    }

    /** The columns of a converter that is on or off. */
    Optional<RunningColumns> stateOf(Converter converter) {
        return Optional.ofNullable(states.get(converter.id()));
    }

    /** What the converter's port takes or gives, by its throughput or its state. */
    Rate at(Converter converter, Port port) {
        return stateOf(converter)
                .map(state -> state.at(port))
                .orElseGet(() -> throughput(converter).times(ratio(converter, port)));
    }

    Rate output(Converter converter) {
        return at(converter, new Port(converter.id(), converter.output(), false));
    }

    private void tieToThroughput(Converter converter) {
        var ports = portsOf(converter);
        var busiest = ports.stream()
                .max(Comparator.comparing(port -> links(port).size()))
                .orElseThrow();
        Rate throughput = Rate.sum(List.of(through(busiest), thrownAway(converter, busiest)))
                .times(1 / ratio(converter, busiest));
        var unbalanced = new ArrayList<Port>();
        for (var port : ports) {
            var links = links(port);
            if (links.size() == 1 && !flows.containsKey(links.get(0).id())) {
                flows.put(
                        links.get(0).id(),
                        throughput.times(ratio(converter, port)).minus(thrownAway(converter, port)));
            } else if (!port.equals(busiest)) {
                unbalanced.add(port);
            }
        }
        throughputs.put(converter.id(), throughput);
        portsToBalance.put(converter.id(), unbalanced);
    }

    /** Zero, except at an output in the program that explains an impossible project. */
    Rate thrownAway(Converter converter, Port port) {
        return port.isInput() ? Rate.ZERO : surplus.apply(converter, port.carrier());
    }

    static double ratio(Converter converter, Port port) {
        return port.isInput() ? converter.inputRatio(port.carrier()) : converter.outputRatio(port.carrier());
    }

    /** The converter's flow of its main input. */
    Rate throughput(Converter converter) {
        return Objects.requireNonNull(throughputs.get(converter.id()));
    }

    /** The converter's ports whose flow is not a multiple of its throughput by construction. */
    List<Port> portsToBalance(Converter converter) {
        return Objects.requireNonNull(portsToBalance.get(converter.id()));
    }

    Rate along(Link link) {
        return flows.computeIfAbsent(link.id(), id -> {
            var own = newColumns.apply(link);
            columns.put(id, own);
            return own::at;
        });
    }

    /** For a link that touches no converter. */
    ColumnRange columnsOf(Link link) {
        return Objects.requireNonNull(columns.get(link.id()));
    }

    /** Where the port has one link, which has columns of its own. */
    Optional<ColumnRange> onlyColumns(Port port) {
        return links(port).size() == 1
                ? Optional.ofNullable(columns.get(links(port).get(0).id()))
                : Optional.empty();
    }

    Rate through(Port port) {
        return Rate.sum(links(port).stream().map(this::along).toList());
    }

    Rate into(Component component, String carrier) {
        return through(new Port(component.id(), carrier, true));
    }

    Rate outOf(Component component, String carrier) {
        return through(new Port(component.id(), carrier, false));
    }

    List<Link> links(Port port) {
        return linksAt.getOrDefault(port, List.of());
    }
}
