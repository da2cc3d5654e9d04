package entente.project.check;

import entente.project.ContractRules;
import entente.project.Names;
import entente.project.Project;
import entente.project.QuantitySpan;
import entente.project.Units;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.component.Source;
import entente.project.component.Toll;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Timeline;
import entente.text.Message;
import entente.text.Phrases;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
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
                if (!problems.haveErrors()) {
                    Stream.of(Terms.MIN_QUANTITY, Terms.TAKE_OR_PAY, Terms.FIRM_QUANTITY)
                            .filter(terms::has)
                            .forEach(least -> checkRoom(terms, least));
                    checkIndex(terms);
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
        var source = new ContractRules(project).producer(terms.link()).orElse(null);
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

    /** A least quantity beyond the contract's limit is impossible. Any other such quantity, or one beyond the buyer's demand, is paid for in vain. */
    private void checkRoom(Terms terms, Parameter least) {
        String unit = project.carrierOf(terms.link()).orElseThrow().unit();
        var allowed = room(terms, least, project.timeline(terms.link(), Link.LIMIT));
        if (least.equals(Terms.MIN_QUANTITY)) {
            allowed.ifPresent(room -> problems.error(
                    terms.link(),
                    least,
                    Message.of("contract.check.noRoom", words(terms, least), Phrases.withUnit(room, unit))));
            return;
        }
        var wanted = allowed.isEmpty() && project.destination(terms.link()) instanceof Demand demand
                ? room(terms, least, project.timeline(demand, Demand.DEMAND))
                : OptionalDouble.empty();
        DoubleStream.concat(allowed.stream(), wanted.stream())
                .forEach(room -> problems.warning(
                        terms.link(),
                        least,
                        Message.of(
                                allowed.isPresent() ? "contract.check.beyondLimit" : "contract.check.beyondDemand",
                                Phrases.inSentence(least.label()),
                                Phrases.withUnit(terms.number(least), unit),
                                Phrases.withUnit(room, unit))));
    }

    /** The least that these rates add up to in any of the contract's periods, if that is below the quantity. */
    private OptionalDouble room(Terms terms, Parameter quantity, Timeline rates) {
        return QuantitySpan.of(project, terms.period()).stream()
                .mapToDouble(span -> project.horizon().stepHours()
                        * IntStream.range(span.from(), span.to())
                                .mapToDouble(rates::at)
                                .sum()
                        / span.share())
                .filter(room -> room * (1 + ROUNDING) < terms.number(quantity))
                .min();
    }

    private void checkIndex(Terms terms) {
        if (terms.link().values().get(Terms.INDEX) instanceof Value.SeriesRef && terms.has(Terms.INDEX)) {
            var prices = new ContractRules(project).prices(terms.link());
            Stream.of(Terms.PRICE_FLOOR, Terms.PRICE_CAP)
                    .filter(end -> terms.has(end)
                            && !terms.link().isSet(Link.PRICE_MIN)
                            && !terms.link().isSet(Link.PRICE_MAX)
                            && prices.stream().allMatch(price -> price == terms.number(end)))
                    .findFirst()
                    .ifPresent(end -> problems.warning(
                            terms.link(),
                            Terms.INDEX_FACTOR,
                            Message.of("contract.check.pinned", Phrases.inSentence(end.label()))));
        }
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
