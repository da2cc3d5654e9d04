package entente.model.appraisal;

import entente.model.Trace;
import entente.model.Trace.Measure;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Claims;
import entente.project.Project;
import entente.project.Upstream;
import entente.project.component.Certification;
import entente.project.component.Converter;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.time.Horizon;
import entente.project.time.OperatingCase;
import entente.project.time.Timeline;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What one converter certifies in each month, and why it does not certify the rest. */
public record Certificates(Plan plan, Converter converter) {
    /** What becomes of a unit of its output. */
    public enum Fate {
        CERTIFIED,
        /** No eligible power covered its input within the matching period. */
        NO_POWER,
        /** Eligible power covered it, but its period as a whole was above the CO₂ limit. */
        ABOVE_LIMIT,
        /** It was made above the rated yield, or no buyer took its certificate. */
        OTHER
    }

    /** For each of the horizon's months, the amount with each fate, as a mean over the years and the scenarios. */
    public List<Map<Fate, Double>> byMonth() {
        var project = plan.project();
        var months = project.horizon().spans(Horizon.Interval.MONTH);
        var amounts = months.stream()
                .<Map<Fate, Double>>map(month -> new EnumMap<>(Fate.class))
                .toList();
        for (var each : project.operatingCases()) {
            double factor = project.shareOf(each) * project.horizon().stepHours();
            new InOneCase(each)
                    .rates()
                    .forEach((fate, rate) -> IntStream.range(0, months.size())
                            .forEach(month -> amounts.get(month)
                                    .merge(
                                            fate,
                                            factor
                                                    * Arrays.stream(
                                                                    rate,
                                                                    months.get(month)
                                                                            .from(),
                                                                    months.get(month)
                                                                            .to())
                                                            .sum(),
                                            Double::sum)));
        }
        return amounts;
    }

    private final class InOneCase {
        private final OperatingCase operatingCase;
        private final Project project;
        private final Converter own;
        private final Claims claims;
        private final int steps;

        InOneCase(OperatingCase operatingCase) {
            this.operatingCase = operatingCase;
            project = plan.project().in(operatingCase);
            own = project.get(converter.id(), Converter.class);
            claims = new Claims(project);
            steps = project.horizon().steps();
        }

        private double[] sum(Stream<? extends Element> elements, Measure... measures) {
            double[] sum = new double[steps];
            elements.flatMap(element -> Stream.of(measures)
                            .map(measure -> plan.timeline(new Trace(element.id(), measure, operatingCase))))
                    .forEach(rate -> Arrays.setAll(sum, step -> sum[step] + rate.at(step)));
            return sum;
        }

        private Stream<Link> carrying(List<Link> links, String carrier) {
            return links.stream()
                    .filter(link -> project.carrierOf(link).orElseThrow().id().equals(carrier));
        }

        /** The eligible power that its holder keeps and does not claim, in each step. Only a sum over a matching period has a meaning. */
        private double[] spare() {
            double[] spare = sum(claims.taken(own.holder(), own.input(), Claims::isEligible).stream(), Measure.FLOW);
            for (var contract : carrying(project.wiring().linksOf(own.holder()), own.input())
                    .flatMap(link -> project.contractOn(link).stream())
                    .toList()) {
                double[] passed = sum(
                        Stream.of(contract.link()),
                        Claims.isEligible(project.origin(contract.link())) ? Measure.FLOW : Measure.ELIGIBLE);
                Arrays.setAll(
                        spare, step -> spare[step] + (contract.buyer().equals(own.holder()) ? 1 : -1) * passed[step]);
            }
            double[] claimed = sum(
                    claims.certifiers().stream()
                            .filter(other -> other.holder().equals(own.holder())
                                    && other.input().equals(own.input())),
                    Measure.CLAIMED);
            Arrays.setAll(spare, step -> spare[step] - claimed[step]);
            return spare;
        }

        Map<Fate, double[]> rates() {
            var rules = new Certification(own);
            double[] output = sum(carrying(project.wiring().routesFrom(own), own.output()), Measure.FLOW);
            double[] input = sum(carrying(project.wiring().routesTo(own), own.input()), Measure.FLOW);
            double[] certified = sum(Stream.of(own), Measure.CERTIFIED, Measure.LOW_CARBON);
            double[] claimed = sum(Stream.of(own), Measure.CLAIMED, Measure.CHEAP);
            double[] spare = spare();
            var renewable = new Upstream(project).unclaimedShare(own);
            double dust = Tolerances.AUDIT * Timeline.of(output).peak();
            var rates = new EnumMap<Fate, double[]>(Fate.class);
            Stream.of(Fate.values())
                    .forEach(fate -> rates.put(fate, fate == Fate.CERTIFIED ? certified : new double[steps]));
            for (var period : claims.periods(own)) {
                ToDoubleFunction<IntToDoubleFunction> total = rate -> IntStream.range(period.from(), period.to())
                        .mapToDouble(rate)
                        .sum();
                double made = total.applyAsDouble(step -> output[step]);
                double rest = made - total.applyAsDouble(step -> certified[step]);
                double running = total.applyAsDouble(step -> output[step] > dust ? input[step] : 0);
                if (rest <= dust || running == 0) {
                    continue;
                }
                double unclaimed = Math.max(
                        0,
                        running
                                - total.applyAsDouble(step -> claimed[step])
                                - Math.max(0, total.applyAsDouble(step -> spare[step])));
                double lacking = rules.grade() == Certification.Grade.LOW_CARBON
                        ? 0
                        : Math.min(
                                rest,
                                made
                                        * unclaimed
                                        / running
                                        * (1 - total.applyAsDouble(renewable::at) / (period.to() - period.from())));
                var cause =
                        rules.co2Limit().isPresent() && made - rest <= dust && unclaimed > Tolerances.AUDIT * running
                                ? Fate.ABOVE_LIMIT
                                : rules.claims() || made - rest > dust ? Fate.OTHER : Fate.ABOVE_LIMIT;
                for (int step = period.from(); step < period.to(); step++) {
                    double share = (output[step] - certified[step]) / rest;
                    Objects.requireNonNull(rates.get(Fate.NO_POWER))[step] = share * lacking;
                    Objects.requireNonNull(rates.get(cause))[step] = share * (rest - lacking);
                }
            }
            return rates;
        }
    }
}
