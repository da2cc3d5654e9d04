package entente.project;

import entente.project.component.Capture;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.project.component.Running;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import java.util.ArrayList;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Brings what is not available in a period to a stop. It stays in the network, so that every period has the same timelines.
 *
 * @param isUnbuilt whether a component becomes available only after the period's stage, so that it is not built yet
 */
record Standstill(Project project, Predicate<Element> isUnavailable, Predicate<Element> isUnbuilt) {
    private static final Value ZERO = new Value.Amount(0);

    /** With these values a component needs nothing and forces nothing. */
    private static final Map<Parameter, Value> IDLE = Map.of(
            Demand.DEMAND,
            ZERO,
            Source.MAY_SPILL,
            new Value.Flag(true),
            Storage.SELF_DISCHARGE,
            ZERO,
            Storage.REQUIRED_LEVEL,
            Storage.REQUIRED_LEVEL.fallback(),
            Capture.MAX_RATE,
            ZERO,
            Running.AVAILABILITY,
            ZERO,
            Running.STANDBY,
            ZERO);

    Project applied() {
        var changes = new ArrayList<Variant.Change>();
        for (var part : project.components().stream().filter(isUnavailable).toList()) {
            IDLE.forEach((parameter, value) -> {
                if (part.kind().parameters().contains(parameter)) {
                    changes.add(new Variant.Change(part.id(), parameter.key(), value));
                }
            });
            part.size().filter(any -> isUnbuilt.test(part)).ifPresent(size -> {
                changes.add(new Variant.Change(part.id(), Size.SIZE.key(), new Value.Amount(size.existing())));
                changes.add(new Variant.Change(part.id(), GasStorage.VOLUME.key(), GasStorage.VOLUME.fallback()));
            });
        }
        project.links().stream()
                .filter(link -> Stream.of(link.id(), link.from(), link.to())
                        .flatMap(id -> project.find(id, Element.class).stream())
                        .anyMatch(isUnavailable))
                .forEach(link -> changes.add(new Variant.Change(link.id(), Link.LIMIT.key(), ZERO)));
        var stop = new Variant("", "", "", changes);
        return stop.applyTo(project)
                .withScenarios(project.scenarios().stream()
                        .map(scenario -> scenario.without(change -> stop.changeOf(change.element(), change.parameter())
                                .isPresent()))
                        .toList());
    }
}
