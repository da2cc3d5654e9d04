package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.search.OneOf;
import entente.model.Trace;
import entente.model.Trace.Measure;
import entente.model.accounts.Charges;
import entente.project.ContractRules;
import entente.project.QuantitySpan;
import entente.project.component.Demand;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.parameter.Parameter;
import entente.project.time.Timeline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Books what is paid under a contract.
 *
 * <p>One party gains from a shortfall and from a high peak, so a fair deal would inflate them as a hidden transfer. Each is therefore a {@link OneOf} choice: a
 * quantity lies above its floor or below it, and the peak is reached in some step.
 */
record ContractPayments(OperationBlock block, Contract contract, boolean choosesPrice) {
    void write() {
        var terms = contract.terms();
        var flow = block.flows.along(contract.link());
        var rates = new HashMap<>(Map.of(trace(Measure.FLOW), flow));
        Stream.of(Measure.CERTIFIED, Measure.LOW_CARBON)
                .map(this::trace)
                .forEach(grade -> rates.put(grade, block.traces.getOrDefault(grade, Rate.ZERO)));
        if (terms.has(Terms.TAKE_OR_PAY)) {
            rates.put(trace(Measure.UNTAKEN), below(Terms.TAKE_OR_PAY, flow));
        }
        if (terms.hasPenalty()) {
            rates.put(trace(Measure.UNDELIVERED), below(Terms.FIRM_QUANTITY, flow));
        }
        if (terms.chargesHighestFlow()) {
            rates.put(
                    trace(Measure.HIGHEST),
                    block.program.labelled(block.program.label().as("highest"), () -> highest(flow)));
        }
        var listed = contract.isNegotiated() && !choosesPrice
                ? block.project
                        .contractOn(contract.fixedAt(contract.listedPrice()))
                        .orElseThrow()
                : contract;
        block.book(new Charges(block.project).of(listed), rates);
        if (listed.isNegotiated() && terms.hasAny(Terms.OF_PAYMENT)) {
            negotiate(Rate.sum(List.of(flow, rates.getOrDefault(trace(Measure.UNTAKEN), Rate.ZERO))));
        }
    }

    private Trace trace(Measure measure) {
        return new Trace(contract.id(), measure);
    }

    /** The most that can flow in each step, as far as the contract's limit and a demand at its end tell. */
    private Timeline most() {
        var limit = block.timeline(contract.link(), Link.LIMIT);
        if (block.project.destination(contract.link()) instanceof Demand demand) {
            var wanted = block.timeline(demand, Demand.DEMAND);
            return Timeline.generate(block.steps, step -> Math.min(limit.at(step), wanted.at(step)));
        }
        return limit;
    }

    /** By how much the mean flow of each period lies below the floor's. */
    private Rate below(Parameter floor, Rate flow) {
        var terms = contract.terms();
        var most = most();
        var lacking = new Linear[block.steps];
        for (var span : QuantitySpan.of(block.project, terms.period())) {
            double perHour = span.share() / (span.steps() * block.horizon.stepHours());
            double level = perHour * terms.number(floor);
            double room = Math.min(
                            perHour * terms.number(Terms.MAX_QUANTITY),
                            IntStream.range(span.from(), span.to())
                                    .mapToDouble(most::at)
                                    .average()
                                    .orElseThrow())
                    - level;
            block.program.write(block.program.label().as(floor.key()), () -> {
                int first = block.program.columns();
                var under = block.program.addColumn(0, level);
                var over = block.program.addColumn(0, Math.max(0, room));
                block.program.requireEqual(
                        flow.summed(span.from(), span.to()),
                        over.minus(under).plus(Linear.constant(level)).times(span.steps()));
                if (room > 0) {
                    block.choices.add(new OneOf(List.of(first, first + 1)));
                }
                if (room > 0 && Double.isFinite(room)) {
                    // The straight line between no flow and the most: no mix of the two sides lies above it.
                    block.program.requireAtMost(under.plus(over.times(level / room)), Linear.constant(level));
                }
                block.waste.add(under, span.steps() * block.horizon.stepHours());
                Arrays.fill(lacking, span.from(), span.to(), under);
            });
        }
        return step -> lacking[step];
    }

    private Rate highest(Rate flow) {
        double most = most().peak();
        var peak = block.program.addColumn(0, most);
        var spare = block.addSteps("below_highest");
        block.requireEqual(Rate.sum(List.of(flow, spare::at)), step -> peak);
        if (Double.isInfinite(most)) {
            block.program.requireAtMost(peak, flow.summed(0, block.steps));
        }
        block.choices.add(
                new OneOf(IntStream.range(0, block.steps).mapToObj(spare::index).toList()));
        block.waste.add(peak);
        return step -> peak;
    }

    /** The payment rises steadily with the price, also under a floor and a cap. So any sum between those at the range's two ends belongs to one price. */
    private void negotiate(Rate paidFor) {
        var range = contract.priceRange().orElseThrow();
        var listed = new ContractRules(block.project).prices(contract.link());
        DoubleFunction<Linear> further = price -> {
            var other = new ContractRules(block.project).prices(contract.fixedAt(price));
            return paidFor.times(Timeline.generate(block.steps, step -> Math.abs(other.at(step) - listed.at(step))))
                    .summed(0, block.steps)
                    .times(block.horizon.stepHours());
        };
        new ChargeFormulation(block.project, block.operatingCase, block.weight, block.program, block.books)
                .bookShifts(
                        new Charges(block.project).of(contract).get(0),
                        further.apply(range.highest()),
                        further.apply(range.lowest()));
    }
}
