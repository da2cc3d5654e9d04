package entente.project.check;

import entente.project.Names;
import entente.project.Project;
import entente.project.Units;
import entente.project.component.Component;
import entente.project.component.Source;
import entente.project.component.Toll;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.contract.QuantitySpan;
import entente.project.contract.Terms;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.text.Message;
import entente.text.Phrases;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that a contract's terms can hold together, and that each toll has a payer. */
record ContractChecks(Project project, Problems problems) {
    private static final double ROUNDING = 1e-9;

    void run() {
        project.components().stream()
                .filter(part -> Toll.canBeOn(part) && !problems.concern(part))
                .forEach(this::checkToll);
        var sold = new HashMap<String, Double>();
        for (var contract : project.contracts()) {
            var terms = contract.terms();
            if (!problems.concern(contract.link()) && terms.hasAny(Terms.PARAMETERS)) {
                checkOrder(terms, Terms.PRICE_FLOOR, Terms.PRICE_CAP);
                Stream.of(Terms.MIN_QUANTITY, Terms.TAKE_OR_PAY, Terms.FIRM_QUANTITY)
                        .forEach(least -> checkOrder(terms, least, Terms.MAX_QUANTITY));
                checkPair(terms, Terms.FIRM_QUANTITY, Terms.DELIVERY_PENALTY);
                checkPair(terms, Terms.DELIVERY_PENALTY, Terms.FIRM_QUANTITY);
                if (terms.has(Terms.SHARE_OF_OUTPUT)) {
                    checkShare(terms, sold);
                }
                if (terms.has(Terms.MIN_QUANTITY) && !problems.haveErrors()) {
                    checkRoom(terms);
                }
            }
        }
    }

    private void checkToll(Component part) {
        if (!Toll.isOn(part)) {
            if (part.isSet(Toll.TOLL)) {
                problems.error(part, Toll.PAYER, Message.of("contract.check.noPayer"));
            }
        } else if (part.isOutside()) {
            problems.error(part, Component.OWNER, Message.of("contract.check.noOperator"));
        } else if (part.flowsBothWays()) {
            problems.error(part, Toll.PAYER, Message.of("contract.check.twoWayToll"));
        }
    }

    private Message words(Terms terms, Parameter term) {
        return new ValueCheck(project, terms.link(), term).withUnit(terms.number(term));
    }

    private void checkOrder(Terms terms, Parameter lower, Parameter upper) {
        if (terms.has(lower) && terms.has(upper) && terms.number(lower) > terms.number(upper)) {
            problems.error(
                    terms.link(),
                    lower,
                    Message.of(
                            "contract.check.order",
                            Phrases.inSentence(lower.label()),
                            words(terms, lower),
                            Phrases.inSentence(upper.label()),
                            words(terms, upper)));
        }
    }

    private void checkPair(Terms terms, Parameter given, Parameter needed) {
        if (terms.has(given) && !terms.has(needed)) {
            problems.warning(
                    terms.link(),
                    needed,
                    Message.of(
                            "contract.check.pair",
                            Phrases.inSentence(given.label()),
                            Phrases.inSentence(needed.label())));
        }
    }

    /** The map adds up the shares that are sold of each source. */
    private void checkShare(Terms terms, Map<String, Double> sold) {
        var source = terms.producer(project).orElse(null);
        if (source == null) {
            problems.error(terms.link(), Terms.SHARE_OF_OUTPUT, Message.of("contract.check.noProducer"));
        } else if (!problems.concern(source)) {
            boolean hasLimit = source.isSet(Source.LIMIT);
            double all = project.chronology()
                            .serviceOf(terms.link())
                            .contains(project.period().firstYear())
                    ? sold.merge(source.id(), terms.number(Terms.SHARE_OF_OUTPUT), Double::sum)
                    : 0;
            if (source.size()
                    .map(size -> hasLimit && size.lowest() < size.highest())
                    .orElse(!hasLimit)) {
                problems.error(
                        terms.link(),
                        Terms.SHARE_OF_OUTPUT,
                        Message.of(
                                hasLimit ? "contract.check.sizeAndLimit" : "contract.check.endlessOutput",
                                Names.of(project, source)));
            } else if (all > 1 + ROUNDING) {
                problems.error(
                        terms.link(),
                        Terms.SHARE_OF_OUTPUT,
                        Message.of("contract.check.oversold", Names.of(project, source), Phrases.percent(all)));
            }
        }
    }

    private void checkRoom(Terms terms) {
        var limit = project.timeline(terms.link(), Link.LIMIT);
        QuantitySpan.of(project, terms.period()).stream()
                .mapToDouble(span -> project.horizon().stepHours()
                        * IntStream.range(span.from(), span.to())
                                .mapToDouble(limit::at)
                                .sum()
                        / span.share())
                .filter(room -> room * (1 + ROUNDING) < terms.number(Terms.MIN_QUANTITY))
                .min()
                .ifPresent(room -> problems.error(
                        terms.link(),
                        Terms.MIN_QUANTITY,
                        Message.of(
                                "contract.check.noRoom",
                                words(terms, Terms.MIN_QUANTITY),
                                Phrases.withUnit(
                                        room,
                                        project.carrierOf(terms.link())
                                                .orElseThrow()
                                                .unit()))));
    }

    /** Checks what needs the stages and the scenarios, which the project of {@link #run} lacks. */
    void runOverAllCases() {
        for (var contract : project.contracts()) {
            var link = contract.link();
            var units = Stream.concat(
                            Stream.of(link.values().get(Terms.INDEX)),
                            Stream.concat(
                                            project.scenarios().stream()
                                                    .map(scenario -> scenario.changeOf(link.id(), Terms.INDEX.key())),
                                            project.stages().stream()
                                                    .map(stage -> stage.changeOf(link.id(), Terms.INDEX.key())))
                                    .flatMap(Optional::stream))
                    .filter(Value.SeriesRef.class::isInstance)
                    .flatMap(index -> Units.of(project, link.with(Terms.INDEX, index), Terms.INDEX).stream())
                    .distinct()
                    .toList();
            if (units.size() > 1) {
                problems.error(
                        link,
                        Terms.INDEX,
                        Message.of(
                                "contract.check.indexUnits",
                                Phrases.all(units.stream().map(Phrases::quoted).toList())));
            }
            boolean hasRange = Stream.of(Link.PRICE_MIN, Link.PRICE_MAX).anyMatch(end -> project.isEverSet(link, end));
            boolean isPlain = contract.hasListedPrice()
                    && Stream.of(Terms.PRICE_FLOOR, Terms.PRICE_CAP).noneMatch(end -> project.isEverSet(link, end));
            Stream.of(contract.seller(), contract.buyer())
                    .flatMap(id -> project.find(id, Actor.class).stream())
                    .filter(party ->
                            hasRange && !isPlain && !project.riskOf(party).isNeutral())
                    .findFirst()
                    .ifPresent(party -> problems.error(
                            link,
                            link.isSet(Link.PRICE_MIN) ? Link.PRICE_MIN : Link.PRICE_MAX,
                            Message.of("check.risk.range", Names.of(project, party))));
        }
    }
}
