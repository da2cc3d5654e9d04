package entente.project.edit;

import entente.project.Ids;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Junction;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A project in which some components have just been given to a new actor.
 *
 * @param contracts the links that this has turned into contracts, which have no price yet
 */
public record Grouping(Project project, Actor actor, List<Contract> contracts) {
    public static Grouping of(Project before, Set<String> ids, String name) {
        var actor = (Actor) Actor.KIND
                .withDefaults(Ids.fresh(name, before.elements().keySet()))
                .with(Element.NAME, new Value.Word(name))
                .with(Actor.TARGET, new Value.Word(Actor.SIGNABLE));
        var grouped = withJunctionsOwned(
                Ownership.given(before.with(actor), Ownership.withPartners(before, ids), actor.id()), actor.id());
        boolean onlyBuys = !grouped.ownedBy(actor, Demand.class).isEmpty()
                && grouped.ownedBy(actor, Converter.class).isEmpty();
        var contracts = grouped.contracts().stream()
                .filter(contract -> before.contractOn(contract.link()).isEmpty())
                .toList();
        return new Grouping(
                        Ownership.settled(
                                onlyBuys
                                        ? grouped.with(
                                                actor.id(),
                                                Actor.OBJECTIVE,
                                                new Value.Word(Parameter.keyword(Actor.Objective.COST)))
                                        : grouped),
                        actor,
                        contracts)
                .withFallbacks(Map.of());
    }

    /**
     * An actor cannot trade through a junction of the outside market. So once all plants around such a junction have owners, it
     * goes to the actor with the most links to it, and to the newest actor at a tie.
     */
    private static Project withJunctionsOwned(Project project, String newest) {
        var owned = project;
        for (var junction : project.all(Junction.class).stream()
                .filter(Component::isOutside)
                .toList()) {
            var around = project.links().stream()
                    .filter(link -> project.hasBothEnds(link)
                            && (link.from().equals(junction.id()) || link.to().equals(junction.id())))
                    .map(link -> link.from().equals(junction.id()) ? project.destination(link) : project.origin(link))
                    .toList();
            var owners = around.stream()
                    .filter(part -> !part.isOutside())
                    .map(Component::owner)
                    .toList();
            if (!owners.isEmpty() && around.stream().noneMatch(Grouping::needsOwner)) {
                owned = Ownership.given(
                        owned,
                        Set.of(junction.id()),
                        Collections.max(
                                owners,
                                Comparator.comparing((String owner) -> Collections.frequency(owners, owner))
                                        .thenComparing(newest::equals)));
            }
        }
        return owned;
    }

    /** Only where a carrier enters or leaves the network may an actor deal with the outside market. */
    private static boolean needsOwner(Component part) {
        return part.isOutside() && !part.isSupply() && !part.isSink();
    }

    /** The components that keep the project from being solved until they have an owner too. */
    public List<Component> unowned() {
        return project.components().stream().filter(Grouping::needsOwner).toList();
    }

    /** The new actor's demands that could not be served without a deal. */
    public List<Demand> withoutFallback() {
        return project.ownedBy(actor, Demand.class).stream()
                .filter(demand -> !demand.hasFallback())
                .toList();
    }

    /** Sets fallback prices, by the ids of demands. Once all its demands have one, the actor is measured by what it would get alone. */
    public Grouping withFallbacks(Map<String, Value> prices) {
        var priced = new Grouping(
                project.withAll(prices.entrySet().stream()
                        .map(price ->
                                project.get(price.getKey(), Demand.class).with(Demand.FALLBACK_PRICE, price.getValue()))
                        .toList()),
                actor,
                contracts);
        return priced.withoutFallback().isEmpty()
                ? new Grouping(
                        priced.project.with(actor.id(), Actor.WALK_AWAY, new Value.Word(Actor.ALONE)), actor, contracts)
                : priced;
    }
}
