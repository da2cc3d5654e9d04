package entente.model.formulation;

import entente.lp.search.Switch;
import entente.model.Trace;
import entente.model.Trace.Measure;
import entente.project.Claims;
import entente.project.Upstream;
import entente.project.component.Capture;
import entente.project.component.Certification;
import entente.project.component.Converter;
import entente.project.component.Running;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.time.Horizon;
import entente.project.time.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the converters of each account claim as renewable power, and how much certified product that gives. No unit of power is claimed twice. */
final class ClaimFormulation {
    private final OperationBlock block;
    private final Claims claims;
    private final Upstream upstream;

    /** By contract, the part of its flow whose claim passes to the buyer. */
    private final Map<String, Rate> passed = new HashMap<>();

    ClaimFormulation(OperationBlock block) {
        this.block = block;
        claims = new Claims(block.project);
        upstream = new Upstream(block.project);
    }

    void write() {
        var claimers = claims.certifiers().stream()
                .filter(converter -> new Certification(converter).claims())
                .toList();
        claimers.stream().map(Converter::input).distinct().forEach(this::passClaimsOn);
        claims.certifiers().forEach(converter -> block.write(converter, () -> certify(converter)));
        claimers.stream()
                .collect(Collectors.groupingBy(
                        converter -> List.of(converter.holder(), converter.input()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(group -> block.write(group.get(0), () -> match(group)));
    }

    private List<Contract> contractsIn(String carrier) {
        return block.project.contracts().stream()
                .filter(contract -> block.project
                        .carrierOf(contract.link())
                        .orElseThrow()
                        .id()
                        .equals(carrier))
                .toList();
    }

    /** What comes straight from a source is eligible or not as that source is. Of a mix, the seller passes on as much as it holds. */
    private void passClaimsOn(String carrier) {
        var mixed = new ArrayList<Contract>();
        for (var contract : contractsIn(carrier)) {
            var link = contract.link();
            var flow = block.flows.along(link);
            if (block.project.origin(link) instanceof Source source) {
                passed.put(link.id(), Claims.isEligible(source) ? flow : Rate.ZERO);
            } else if (upstream.supplies(List.of(link), carrier).stream()
                    .anyMatch(supply -> Claims.isEligible(supply.component()))) {
                block.write(link, () -> {
                    Rate eligible = block.certificates.decide(link, Measure.ELIGIBLE);
                    block.requireAtMost(eligible, flow);
                    passed.put(link.id(), eligible);
                });
                mixed.add(contract);
            }
        }
        mixed.stream()
                .map(Contract::seller)
                .distinct()
                .forEach(seller -> block.write(
                        block.project.get(seller, Actor.class),
                        () -> block.requireAtMost(Rate.ZERO, held(seller, carrier))));
    }

    /** The eligible power that the account takes in each step, less what it passes on. */
    private Rate held(String account, String carrier) {
        return along(claims.taken(account, carrier, Claims::isEligible))
                .minus(net(account, carrier, contract -> passed.getOrDefault(contract.id(), Rate.ZERO)));
    }

    /** What the account sells under contracts, less what it buys. */
    private Rate net(String account, String carrier, Function<Contract, Rate> rate) {
        return Rate.sum(contractsIn(carrier).stream()
                .filter(contract ->
                        contract.seller().equals(account) || contract.buyer().equals(account))
                .map(contract -> rate.apply(contract).times(contract.seller().equals(account) ? 1 : -1))
                .toList());
    }

    private Rate along(List<Link> links) {
        return Rate.sum(links.stream().map(block.flows::along).toList());
    }

    /** It keeps no claim on power that it resells under a contract. With a storage of its own, what it resells may have been taken at any time. */
    private Rate claimable(String account, String carrier) {
        var own = block.project.components().stream()
                .filter(part -> part.holder().equals(account))
                .toList();
        if (contractsIn(carrier).stream()
                        .noneMatch(contract -> contract.seller().equals(account)
                                && !block.project.origin(contract.link()).isSupply())
                || own.stream().anyMatch(part -> part.stock().isPresent() && part.passesOn(carrier))) {
            return held(account, carrier);
        }
        Rate kept = block.certificates.addSteps("kept_claim");
        var made = Rate.sum(own.stream()
                .filter(Converter.class::isInstance)
                .map(part -> block.flows.outOf(part, carrier))
                .toList());
        block.requireAtMost(kept, held(account, carrier));
        block.requireAtMost(
                kept,
                Rate.sum(List.of(made, along(claims.taken(account, carrier, any -> true))))
                        .minus(net(account, carrier, contract -> block.flows.along(contract.link()))));
        return kept;
    }

    /** Shorter periods lie within longer ones. So it is enough that each period covers the claims of all converters that match within it. */
    private void match(List<Converter> group) {
        String account = group.get(0).holder();
        String carrier = group.get(0).input();
        var claimable = claimable(account, carrier);
        group.stream()
                .map(claims::matching)
                .distinct()
                .forEach(matching -> requireInEach(
                        claims.periods(matching),
                        sum(
                                group.stream()
                                        .filter(converter ->
                                                claims.matching(converter).compareTo(matching) <= 0)
                                        .toList(),
                                Measure.CLAIMED),
                        claimable));
        if (hasCheapSteps(account, carrier)) {
            block.requireAtMost(
                    sum(group, Measure.CHEAP),
                    Rate.sum(cheapLinks(account, carrier).stream()
                            .map(link -> block.flows.along(link).times(claims.cheapSteps((Source)
                                    block.project.origin(link))))
                            .toList()));
            requireInEach(
                    claims.periods(Certification.Matching.YEAR),
                    Rate.sum(List.of(sum(group, Measure.CLAIMED), sum(group, Measure.CHEAP))),
                    claimable);
        }
    }

    private List<Link> cheapLinks(String account, String carrier) {
        return claims.taken(
                account, carrier, source -> claims.cheapSteps(source).peak() > 0);
    }

    private boolean hasCheapSteps(String account, String carrier) {
        return !cheapLinks(account, carrier).isEmpty();
    }

    private Rate sum(List<Converter> converters, Measure measure) {
        return Rate.sum(converters.stream()
                .map(converter -> block.traces.getOrDefault(new Trace(converter.id(), measure), Rate.ZERO))
                .toList());
    }

    private void requireInEach(List<Horizon.Span> periods, Rate left, Rate right) {
        periods.forEach(period -> block.program.requireAtMost(
                left.summed(period.from(), period.to()), right.summed(period.from(), period.to())));
    }

    private void certify(Converter converter) {
        var certification = new Certification(converter);
        var throughput = block.flows.throughput(converter);
        var certified = block.certificates.madeBy(converter);
        block.requireAtMost(
                certified::at, block.flows.output(converter).minus(block.surplus(converter, converter.output())));
        var claimed = certification.claims() ? claim(converter) : Rate.ZERO;
        var unclaimed = throughput.minus(claimed);
        if (certification.claims()) {
            block.requireAtMost(claimed, throughput);
        }
        if (certification.grade() == Certification.Grade.RENEWABLE) {
            requireInEach(
                    claims.periods(converter),
                    certified::at,
                    Rate.sum(List.of(claimed, unclaimed.times(upstream.unclaimedShare(converter))))
                            .times(converter.outputPerInput()));
        }
        certification.co2Limit().ifPresent(limit -> limitCo2(converter, limit, unclaimed));
    }

    private Rate claim(Converter converter) {
        Rate matched = block.certificates.decide(converter, Measure.CLAIMED);
        var cheap = cheapLinks(converter.holder(), converter.input()).stream()
                .map(link -> claims.cheapSteps((Source) block.project.origin(link)))
                .toList();
        if (cheap.isEmpty()) {
            return matched;
        }
        int first = block.program.columns();
        Rate inCheapSteps = block.certificates.decide(converter, Measure.CHEAP);
        IntStream.range(0, block.steps)
                .filter(step -> cheap.stream().allMatch(steps -> steps.at(step) == 0))
                .forEach(step -> block.program.bound(first + step, 0, 0));
        return Rate.sum(List.of(matched, inCheapSteps));
    }

    /** Whether a period keeps the limit is a switch. A period that no plan could bring above the limit needs none. */
    private void limitCo2(Converter converter, double limit, Rate unclaimed) {
        var ofMain = upstream.unclaimedCo2(converter, converter.input());
        var others = converter.inputs().stream()
                .skip(1)
                .map(carrier -> Map.entry(converter.inputRatio(carrier), upstream.unclaimedCo2(converter, carrier)))
                .toList();
        var ofOthers = Timeline.generate(
                block.steps,
                step -> others.stream()
                        .mapToDouble(input -> input.getKey() * input.getValue().at(step))
                        .sum());
        double perOutput = converter.co2PerOutput() - limit;
        var captured = Rate.sum(block.project.all(Capture.class).stream()
                .filter(capture -> capture.converter().equals(converter.id()))
                .map(capture -> Objects.requireNonNull(block.traces.get(new Trace(capture.id(), Measure.CAPTURED))))
                .toList());
        var overLimit = Rate.sum(List.of(
                        unclaimed.times(ofMain),
                        block.flows.throughput(converter).times(ofOthers),
                        block.flows.output(converter).times(perOutput)))
                .minus(captured);
        var points = converter.running().points();
        var sized = new SizeFormulation(block, converter);
        var size = sized.write().orElseThrow();
        var certified = block.certificates.madeBy(converter);
        for (var period : claims.periods(converter)) {
            int steps = period.to() - period.from();
            double mostOver = IntStream.range(period.from(), period.to())
                    .mapToDouble(step -> points.stream()
                            .mapToDouble(point -> point.input() * (Math.max(0, ofMain.at(step)) + ofOthers.at(step))
                                    + point.output() * perOutput)
                            .reduce(0, Math::max))
                    .sum();
            double mostCertified = steps
                    * points.stream().mapToDouble(Running.Point::output).max().orElseThrow();
            if (mostOver > 0 && sized.range().highest() > 0) {
                boolean isLong = steps * block.horizon.stepHours() > 1 && steps > 1;
                int column = block.program.columns();
                var excess = block.program.labelled(
                        block.program.label().as("co2_above_limit"),
                        () -> isLong
                                ? block.program.addColumn(0, Double.POSITIVE_INFINITY)
                                : block.program.addColumnAt(period.to() - 1));
                var over = overLimit.summed(period.from(), period.to());
                block.program.requireAtMost(over, excess);
                // The straight line between the two sides of the switch. No mix of them lies above it.
                block.program.requireAtMost(
                        ((Rate) certified::at)
                                .summed(period.from(), period.to())
                                .times(mostOver / mostCertified)
                                .plus(excess),
                        size.times(mostOver));
                block.certifiedPeriods.add(new CertifiedPeriod(
                        new Switch(
                                IntStream.range(period.from(), period.to())
                                        .mapToObj(certified::index)
                                        .toList(),
                                List.of(column),
                                size.times(mostCertified),
                                size.times(mostOver)),
                        over,
                        block.flows.output(converter).summed(period.from(), period.to()),
                        isLong));
            }
        }
    }
}
