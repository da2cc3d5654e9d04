package entente.project;

import entente.project.component.Certification;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Source;
import entente.project.contract.Link;
import entente.project.time.Timeline;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;

/** What can reach a place in the network, whatever the plan. The project is as it is in one operating case. */
public record Upstream(Project project) {
    /**
     * A source or a converter at which a carrier enters the network.
     *
     * @param isStored whether a storage lies on a way from it, so that what it gives may arrive at any later time
     */
    public record Supply(Component component, boolean isStored) {}

    /** The links on which the component takes the carrier. A closed link is left out. */
    public List<Link> linksInto(Component component, String carrier) {
        return project.wiring().routesTo(component).stream()
                .filter(link -> project.carrierOf(link)
                                .filter(own -> own.id().equals(carrier))
                                .isPresent()
                        && !link.values().typedNumber(Link.LIMIT).equals(OptionalDouble.of(0)))
                .toList();
    }

    /** The supplies of what these links carry. */
    public List<Supply> supplies(List<Link> links, String carrier) {
        var seen = new LinkedHashSet<Supply>();
        var open = new ArrayDeque<>(links.stream()
                .map(link -> new Supply(project.origin(link), false))
                .toList());
        while (!open.isEmpty()) {
            var next = open.remove();
            if (seen.add(next) && next.component().passesOn(carrier)) {
                boolean isStored = next.isStored() || next.component().stock().isPresent();
                linksInto(next.component(), carrier)
                        .forEach(link -> open.add(new Supply(project.origin(link), isStored)));
            }
        }
        return seen.stream()
                .filter(supply -> !supply.component().passesOn(carrier))
                .toList();
    }

    /** What each unit on a contract counts for in its buyer's quota: the contract's own figure, or that of the seller's dirtiest supply. */
    public Timeline co2Of(Link link) {
        String carrier = project.carrierOf(link).orElseThrow().id();
        return link.isSet(Link.CO2)
                ? project.timeline(link, Link.CO2)
                : dirtiest(supplies(List.of(link), carrier), carrier, Set.of());
    }

    /** The CO₂ in each unit of one of the converter's inputs that is not claimed. It counts as the dirtiest supply that is not eligible, if there is one. */
    public Timeline unclaimedCo2(Converter converter, String carrier) {
        var all = supplies(linksInto(converter, carrier), carrier);
        var plain = all.stream()
                .filter(supply -> !Claims.isEligible(supply.component()))
                .toList();
        return dirtiest(plain.isEmpty() ? all : plain, carrier, Set.of(converter.id()));
    }

    /** The share of the converter's unclaimed main input that counts as renewable: the lowest among the supplies that are not eligible. */
    public Timeline unclaimedShare(Converter converter) {
        var shares = supplies(linksInto(converter, converter.input()), converter.input()).stream()
                .filter(supply -> !Claims.isEligible(supply.component()))
                .map(supply -> supply.component() instanceof Source source
                        ? atWorst(project.timeline(source, Certification.RENEWABLE_SHARE), supply, Math::min)
                        : constant(0))
                .toList();
        return combined(shares, Math::min);
    }

    private Timeline dirtiest(List<Supply> supplies, String carrier, Set<String> passed) {
        return combined(
                supplies.stream()
                        .filter(supply -> !passed.contains(supply.component().id()))
                        .map(supply -> atWorst(content(supply.component(), carrier, passed), supply, Math::max))
                        .toList(),
                Math::max);
    }

    /** A converter's main output bears all its CO₂, at its worst yield and with no capture. */
    private Timeline content(Component supply, String carrier, Set<String> passed) {
        if (supply instanceof Source source) {
            return project.timeline(source, Source.CO2);
        }
        if (!(supply instanceof Converter converter) || !converter.output().equals(carrier)) {
            return constant(0);
        }
        var further = new HashSet<>(passed);
        further.add(converter.id());
        double inputPerOutput = converter.running().points().stream()
                .filter(point -> point.output() > 0)
                .mapToDouble(point -> point.input() / point.output())
                .max()
                .orElseThrow();
        var sum = constant(converter.co2PerOutput());
        for (String input : converter.inputs()) {
            var each = dirtiest(supplies(linksInto(converter, input), input), input, further);
            sum = combined(
                    List.of(sum, each), (own, taken) -> own + inputPerOutput * converter.inputRatio(input) * taken);
        }
        return sum;
    }

    private Timeline atWorst(Timeline figures, Supply supply, DoubleBinaryOperator worse) {
        return supply.isStored() ? constant(figures.stream().reduce(worse).orElseThrow()) : figures;
    }

    private Timeline combined(List<Timeline> each, DoubleBinaryOperator operator) {
        return each.stream()
                .reduce((one, other) ->
                        Timeline.generate(one.length(), step -> operator.applyAsDouble(one.at(step), other.at(step))))
                .orElseGet(() -> constant(0));
    }

    private Timeline constant(double number) {
        return Timeline.constant(project.horizon().steps(), number);
    }
}
