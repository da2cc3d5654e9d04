package entente.project;

import entente.project.component.Source;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.parameter.Parameter;
import entente.project.time.Timeline;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What the terms of a project's contracts come to, given its series, its sources and its years. */
public record ContractRules(Project project) {
    /** The price in each step, with the index, the floor and the cap. The project is as it is in one operating case. */
    public Timeline prices(Link link) {
        var price = project.timeline(link, Link.PRICE);
        if (!link.isSet(Terms.INDEX) && !link.isSet(Terms.PRICE_FLOOR) && !link.isSet(Terms.PRICE_CAP)) {
            return price;
        }
        var index = project.timeline(link, Terms.INDEX);
        double factor = link.values().number(Terms.INDEX_FACTOR);
        double floor = link.values().typedNumber(Terms.PRICE_FLOOR).orElse(Double.NEGATIVE_INFINITY);
        double cap = link.values().typedNumber(Terms.PRICE_CAP).orElse(Double.POSITIVE_INFINITY);
        return Timeline.generate(
                price.length(), step -> Math.max(floor, Math.min(cap, price.at(step) + factor * index.at(step))));
    }

    /** The source whose output is sold as produced: the contract's origin, or else the seller's only source of that carrier. */
    public Optional<Source> producer(Link link) {
        var origin = project.origin(link);
        var own = origin instanceof Source source
                ? List.of(source)
                : project.all(Source.class).stream()
                        .filter(source -> source.owner().equals(origin.holder())
                                && project.carrierOf(link)
                                        .filter(carrier -> carrier.id().equals(source.carrier()))
                                        .isPresent())
                        .toList();
        return own.size() == 1 ? Optional.of(own.get(0)) : Optional.empty();
    }

    /** The project in which no contract has any of these terms, in any stage or scenario. */
    public Project without(List<Parameter> terms) {
        var keys = terms.stream().map(Parameter::key).toList();
        Predicate<Variant.Change> isTerm = change -> keys.contains(change.parameter())
                && project.find(change.element(), Link.class).isPresent();
        return project.withAll(project.links().stream()
                        .map(link -> link.resetting(terms::contains))
                        .toList())
                .withStages(project.stages().stream()
                        .map(stage -> stage.without(isTerm))
                        .toList())
                .withScenarios(project.scenarios().stream()
                        .map(scenario -> scenario.without(isTerm))
                        .toList());
    }

    /** Whether any contract's terms pass the test in any of the project's years. */
    public boolean anyHas(Predicate<Terms> test) {
        return project.periods().stream()
                .flatMap(period -> project.in(period).contracts().stream())
                .map(Contract::terms)
                .anyMatch(test);
    }
}
