package entente.project.check;

import entente.project.Names;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.component.Toll;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.economics.Trend;
import entente.project.parameter.Parameter;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks that links join ports that fit, and that no port is left without one.
 *
 * @param drawn the project with what is switched off. A port that is open only because of that is no slip.
 */
record NetworkChecks(Project project, Project drawn, Problems problems) {

    void run() {
        if (project.components().isEmpty()) {
            problems.add(
                    Problem.error(Names.of(project, project.about()), "components", Message.of("check.noComponents")));
        }
        project.links().stream().filter(project::hasBothEnds).forEach(this::checkLink);
        // A faulty link leaves ports open, and mending it closes them.
        if (!problems.haveErrors()) {
            checkOpenPorts();
            checkCircles();
        }
    }

    private void checkLink(Link link) {
        var origin = project.origin(link);
        var destination = project.destination(link);
        if (link.from().equals(link.to())) {
            problems.error(link, Link.TO, Message.of("check.link.loop"));
        } else if (areKnown(origin.outputs()) && areKnown(destination.inputs())) {
            checkCarrier(link, origin, destination);
        }
        if (problems.concern(origin, Component.OWNER)
                || problems.concern(destination, Component.OWNER)
                || Stream.of(origin, destination).anyMatch(end -> problems.concern(end, Toll.PAYER))) {
            return;
        }
        if (origin.isOutside() && !destination.isOutside() && !origin.isSupply()) {
            problems.error(
                    origin, Component.OWNER, Message.of("check.link.outsideSupplier", Names.of(project, destination)));
        }
        boolean takesOutside = destination.isSink();
        if (destination.isOutside() && !origin.isOutside() && !takesOutside) {
            problems.error(
                    destination, Component.OWNER, Message.of("check.link.outsideTaker", Names.of(project, origin)));
        }
        if (Stream.of(origin, destination).anyMatch(Component::flowsBothWays)
                && project.wayBack(link).isEmpty()) {
            problems.warning(link, Message.of("check.link.oneWay"));
        }
        project.contractOn(link).ifPresentOrElse(this::checkPriceRange, () -> warnOfIdleTerms(link));
    }

    private void warnOfIdleTerms(Link link) {
        Terms.PARAMETERS.stream()
                .filter(link::isSet)
                .forEach(term -> problems.warning(link, term, Message.of("contract.check.idle")));
        for (var term : List.of(Link.PRICE, Link.PRICE_MIN, Link.PRICE_MAX, Trend.PRICE)) {
            if (!link.values().get(term).equals(term.fallback())) {
                problems.warning(link, term, Message.of("check.link.idlePrice"));
            }
        }
    }

    private void checkPriceRange(Contract contract) {
        if (!problems.concern(contract.link())) {
            checkPriceEnd(contract.link(), Link.PRICE_MIN, -1);
            checkPriceEnd(contract.link(), Link.PRICE_MAX, 1);
        }
    }

    /** The side is 1 for the end that lies above the listed price. */
    private void checkPriceEnd(Link contract, Parameter end, int side) {
        var listed = contract.values().typedNumber(Link.PRICE);
        var check = new ValueCheck(project, contract, end);
        contract.values().typedNumber(end).ifPresent(price -> {
            if (listed.isEmpty()) {
                problems.error(contract, end, Message.of("check.link.rangeOfSeries"));
            } else if (side * (price - listed.getAsDouble()) < 0) {
                problems.error(
                        contract,
                        end,
                        Message.of(
                                "check.link.outsideRange",
                                check.withUnit(listed.getAsDouble()),
                                check.label(),
                                check.withUnit(price)));
            }
        });
    }

    private boolean areKnown(List<String> carriers) {
        for (String id : carriers) {
            if (!(project.elements().get(id) instanceof Carrier)) {
                return false;
            }
        }
        return true;
    }

    private void checkCarrier(Link link, Component origin, Component destination) {
        var possible = project.possibleCarriers(link);
        var named = link.values().textUnlessKeyword(Link.CARRIER);
        if (possible.isEmpty() && destination.outputs().stream().anyMatch(origin.inputs()::contains)) {
            problems.error(
                    link,
                    Link.FROM,
                    Message.of("check.link.reversed", Names.of(project, origin), Names.of(project, destination)));
        } else if (possible.isEmpty()) {
            problems.error(
                    link,
                    Link.CARRIER,
                    Message.of(
                            "check.link.noCommonCarrier",
                            Names.of(project, origin),
                            names(origin.outputs()),
                            Names.of(project, destination),
                            names(destination.inputs())));
        } else if (named.isPresent() ? !possible.contains(named.get()) : possible.size() > 1) {
            problems.error(
                    link,
                    Link.CARRIER,
                    Message.of(
                            "check.link.nameCarrier",
                            Phrases.either(
                                    possible.stream().map(Phrases::quoted).toList())));
        }
    }

    private Message names(List<String> carriers) {
        return carriers.isEmpty()
                ? Message.of("check.nothing")
                : Phrases.all(carriers.stream()
                        .map(id -> Phrases.inSentence(Names.of(project, project.get(id, Carrier.class))))
                        .toList());
    }

    /** Two opposite contracts at one price only cancel, and are left alone. */
    private void checkCircles() {
        var onward = project.routes().stream().filter(project::canCircle).collect(Collectors.groupingBy(Link::from));
        for (var contract : project.contracts().stream()
                .filter(each -> project.canCircle(each.link()))
                .toList()) {
            var reached = new HashSet<>(Set.of(contract.link().to()));
            var waiting = new ArrayDeque<>(reached);
            while (!waiting.isEmpty()) {
                for (var link : onward.getOrDefault(waiting.remove(), List.of())) {
                    if (!mirrors(link, contract) && reached.add(link.to())) {
                        waiting.add(link.to());
                    }
                }
            }
            if (reached.contains(contract.link().from())) {
                problems.warning(contract.link(), Message.of("check.link.circle"));
            }
        }
    }

    private boolean mirrors(Link link, Contract contract) {
        return project.contractOn(link).filter(contract::cancelsOut).isPresent();
    }

    private void checkOpenPorts() {
        Set<List<String>> fed = new HashSet<>();
        Set<List<String>> drained = new HashSet<>();
        for (var link : drawn.routes()) {
            drawn.carrierOf(link).ifPresent(carrier -> {
                fed.add(List.of(link.to(), carrier.id()));
                drained.add(List.of(link.from(), carrier.id()));
            });
        }
        project.all(Demand.class).stream()
                .filter(Demand::hasFallback)
                .forEach(demand -> fed.add(List.of(demand.id(), demand.carrier())));
        for (var component : project.components()) {
            // Whether a vessel needs electricity is for its own checks to say.
            var needs = component.essentialInputs();
            warnOfOpenPorts(component, needs, fed, "check.openInput");
            warnOfOpenPorts(component, component.outputs(), drained, "check.openOutput");
        }
    }

    private void warnOfOpenPorts(Component component, List<String> carriers, Set<List<String>> linked, String key) {
        var open = carriers.stream()
                .filter(carrier -> !linked.contains(List.of(component.id(), carrier)))
                .toList();
        if (!open.isEmpty()) {
            problems.warning(component, Message.of(key, names(open)));
        }
    }
}
