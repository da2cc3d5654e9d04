package entente.model.audit;

import entente.model.Trace.Measure;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Claims;
import entente.project.Project;
import entente.project.Upstream;
import entente.project.component.Capture;
import entente.project.component.Certification;
import entente.project.component.Certification.Matching;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.time.Timeline;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that no power is claimed twice, that each certified period keeps its rules, that certificates stay within the flows, and each buyer's duty. */
final class CertificateAudit {
    private static final List<Measure> GRADES = List.of(Measure.CERTIFIED, Measure.LOW_CARBON);

    private final Plan plan;
    private final Project project;
    private final Ports ports;
    private final Findings findings;
    private final int steps;

    CertificateAudit(Plan plan, Ports ports, Findings findings) {
        this.plan = plan;
        this.ports = ports;
        this.findings = findings;
        project = plan.project();
        steps = project.horizon().steps();
    }

    void run(AccountsAudit accounts) {
        if (plan.timelines().keySet().stream().anyMatch(trace -> GRADES.contains(trace.measure()))) {
            project.all(Converter.class).forEach(this::checkConverter);
            project.routes().forEach(this::checkLink);
            project.components().stream()
                    .filter(part -> !(part instanceof Converter))
                    .forEach(this::checkBalance);
            project.all(Converter.class).stream()
                    .filter(converter -> converter.isSet(Certification.MATCHING))
                    .map(Converter::input)
                    .distinct()
                    .forEach(this::checkClaims);
        }
        project.all(Demand.class).stream()
                .filter(demand -> demand.isSet(Certification.DUTY))
                .forEach(demand -> checkDuty(demand, accounts));
    }

    private double[] sum(Stream<? extends Element> elements, List<Measure> measures) {
        double[] sum = new double[steps];
        elements.flatMap(element -> measures.stream().map(measure -> plan.timeline(element.id(), measure)))
                .forEach(timeline -> Arrays.setAll(sum, step -> sum[step] + timeline.at(step)));
        return sum;
    }

    private double[] of(Element element, Measure... measures) {
        return sum(Stream.of(element), List.of(measures));
    }

    /** In each period of this matching, the mean of the left is at most that of the right. */
    private void inEachPeriod(
            Element element, String rule, Matching matching, IntToDoubleFunction left, IntToDoubleFunction right) {
        forEachPeriod(
                matching,
                (from, to) -> findings.atMost(element, rule, from, mean(left, from, to), mean(right, from, to)));
    }

    private static double mean(IntToDoubleFunction rate, int from, int to) {
        return IntStream.range(from, to).mapToDouble(rate).sum() / (to - from);
    }

    private void forEachPeriod(Matching matching, BiConsumer<Integer, Integer> visitor) {
        var horizon = project.horizon();
        var start = horizon.start().atZone(horizon.zone());
        long minutes = horizon.stepMinutes();
        boolean isOneYear = horizon.hours() <= 366 * 24;
        IntFunction<Object> periodOf = step -> switch (matching) {
            case STEP -> step;
            case HOUR ->
                start.plusMinutes(minutes * step).truncatedTo(ChronoUnit.HOURS).toInstant();
            case NONE, MONTH -> YearMonth.from(start.plusMinutes(minutes * step));
            case YEAR -> isOneYear ? 0 : start.plusMinutes(minutes * step).getYear();
        };
        for (int from = 0, to = 1; to <= steps; to++) {
            if (to == steps || !periodOf.apply(to).equals(periodOf.apply(to - 1))) {
                visitor.accept(from, to);
                from = to;
            }
        }
    }

    private Matching matching(Converter converter) {
        return new Claims(project).matching(converter);
    }

    private void checkConverter(Converter converter) {
        var rules = new Certification(converter);
        double[] output = ports.out(converter, converter.output());
        double[] made = sum(Stream.of(converter), GRADES);
        double[] throughput = new RunningAudit(plan, ports, findings, converter).throughput;
        double[] claimed = of(converter, Measure.CLAIMED, Measure.CHEAP);
        inEachPeriod(
                converter,
                "certified output",
                Matching.STEP,
                step -> made[step],
                step -> rules.applies() ? output[step] : 0);
        inEachPeriod(
                converter,
                "claim",
                Matching.STEP,
                step -> claimed[step],
                step -> rules.claims() ? throughput[step] : 0);
        for (var grade : GRADES) {
            double[] own = of(converter, grade);
            double[] sent = sum(project.wiring().routesFrom(converter).stream(), List.of(grade));
            inEachPeriod(
                    converter,
                    "certificates sent",
                    Matching.STEP,
                    step -> sent[step],
                    step -> grade == Measure.of(rules.grade()) ? own[step] : 0);
        }
        if (rules.applies() && rules.grade() == Certification.Grade.RENEWABLE) {
            var share = new Upstream(project).unclaimedShare(converter);
            double rated = converter.outputPerInput();
            inEachPeriod(
                    converter,
                    "certified beyond its claim",
                    matching(converter),
                    step -> made[step] / rated,
                    step -> claimed[step] + share.at(step) * (throughput[step] - claimed[step]));
        }
        rules.co2Limit().ifPresent(limit -> {
            double[] emitted = sum(
                    project.all(Capture.class).stream()
                            .filter(capture -> capture.converter().equals(converter.id())),
                    List.of(Measure.CAPTURED));
            Arrays.setAll(emitted, step -> converter.co2PerOutput() * output[step] - emitted[step]);
            double dirtiest = 0;
            for (String carrier : converter.inputs()) {
                var content = new Upstream(project).unclaimedCo2(converter, carrier);
                dirtiest = Math.max(dirtiest, content.peak());
                Arrays.setAll(
                        emitted,
                        step -> emitted[step]
                                + content.at(step)
                                        * (carrier.equals(converter.input())
                                                ? throughput[step] - claimed[step]
                                                : converter.inputRatio(carrier) * throughput[step]));
            }
            double scale = dirtiest * (1 + Timeline.of(throughput).peak());
            double dust = Tolerances.AUDIT * (1 + Timeline.of(output).peak());
            forEachPeriod(matching(converter), (from, to) -> {
                if (mean(step -> made[step], from, to) > dust) {
                    findings.atMost(
                            converter,
                            "CO2 of certified output",
                            from,
                            mean(step -> emitted[step], from, to),
                            limit * mean(step -> output[step], from, to),
                            scale);
                }
            });
        });
    }

    private void checkLink(Link link) {
        var flow = plan.flow(link.id());
        for (var measures : List.of(GRADES, List.of(Measure.ELIGIBLE))) {
            double[] carried = sum(Stream.of(link), measures);
            inEachPeriod(link, "certificates beyond the flow", Matching.STEP, step -> carried[step], flow::at);
            inEachPeriod(link, "direction of certificates", Matching.STEP, step -> 0, step -> carried[step]);
        }
    }

    /** Only a converter makes certificates. A storage may keep as many as it holds of the product. */
    private void checkBalance(Component part) {
        double hours = project.horizon().stepHours();
        for (var grade : GRADES) {
            double[] in = sum(
                    project.wiring().routesTo(part).stream()
                            .filter(link -> part.passesOn(
                                    project.carrierOf(link).orElseThrow().id())),
                    List.of(grade));
            double[] out = sum(project.wiring().routesFrom(part).stream(), List.of(grade));
            double[] held = part.stock().isPresent() ? of(part, grade) : new double[steps];
            double start = part.stock()
                            .filter(stock -> stock.cycle() != Storage.Cycle.NONE)
                            .isPresent()
                    ? held[steps - 1]
                    : 0;
            inEachPeriod(
                    part,
                    "balance of certificates",
                    Matching.STEP,
                    step -> out[step] + held[step] / hours,
                    step -> in[step] + (step > 0 ? held[step - 1] : start) / hours);
        }
        part.stock().ifPresent(stock -> {
            double[] held = sum(Stream.of(part), GRADES);
            var level = plan.timeline(part.id(), Measure.LEVEL);
            inEachPeriod(
                    part,
                    "certificates beyond the level",
                    Matching.STEP,
                    step -> held[step],
                    step -> level.at(step + 1));
        });
    }

    private void checkClaims(String carrier) {
        var eligible = new HashMap<String, double[]>();
        var cheap = new HashMap<String, double[]>();
        for (var link : project.routes().stream()
                .filter(any -> project.carrierOf(any).orElseThrow().id().equals(carrier))
                .toList()) {
            var from = project.origin(link);
            String taker = from.isOutside() ? project.destination(link).holder() : from.holder();
            var flow = plan.flow(link.id());
            if (from instanceof Source source) {
                var isCheap = new Claims(project).cheapSteps(source);
                add(cheap, taker, step -> isCheap.at(step) * flow.at(step));
                add(eligible, taker, step -> source.values().flag(Certification.ELIGIBLE) ? flow.at(step) : 0);
            }
            project.contractOn(link).ifPresent(contract -> {
                var passed = from.isSet(Certification.ELIGIBLE) ? flow : plan.timeline(link.id(), Measure.ELIGIBLE);
                add(eligible, contract.seller(), step -> -passed.at(step));
                add(eligible, contract.buyer(), passed::at);
            });
        }
        project.actors().forEach(actor -> {
            double[] held = eligible.getOrDefault(actor.id(), new double[steps]);
            double most = eligible.values().stream()
                    .mapToDouble(each -> Timeline.of(each).peak())
                    .reduce(0, Math::max);
            IntStream.range(0, steps)
                    .forEach(step -> findings.atMost(actor, "claims passed on", step, 0, held[step], most));
        });
        var claimers = project.all(Converter.class).stream()
                .filter(converter -> converter.isSet(Certification.MATCHING)
                        && converter.input().equals(carrier))
                .toList();
        for (var converter : claimers) {
            var group = claimers.stream()
                    .filter(other -> other.holder().equals(converter.holder()))
                    .toList();
            double[] held = eligible.getOrDefault(converter.holder(), new double[steps]);
            double[] bought = cheap.getOrDefault(converter.holder(), new double[steps]);
            double[] matched = sum(
                    group.stream().filter(other -> matching(other).compareTo(matching(converter)) <= 0),
                    List.of(Measure.CLAIMED));
            double[] inCheapSteps = sum(group.stream(), List.of(Measure.CHEAP));
            double[] all = sum(group.stream(), List.of(Measure.CLAIMED, Measure.CHEAP));
            inEachPeriod(converter, "matching", matching(converter), step -> matched[step], step -> held[step]);
            inEachPeriod(
                    converter,
                    "claim in a cheap step",
                    Matching.STEP,
                    step -> inCheapSteps[step],
                    step -> bought[step]);
            inEachPeriod(converter, "claims of a year", Matching.YEAR, step -> all[step], step -> held[step]);
        }
    }

    private void add(Map<String, double[]> byAccount, String account, IntToDoubleFunction rate) {
        double[] sum = byAccount.computeIfAbsent(account, absent -> new double[steps]);
        Arrays.setAll(sum, step -> sum[step] + rate.applyAsDouble(step));
    }

    private void checkDuty(Demand demand, AccountsAudit accounts) {
        var wanted = project.timeline(demand, Demand.DEMAND);
        double share = demand.values().number(Certification.DUTY);
        double[] arrived = sum(
                project.wiring().routesTo(demand).stream(),
                demand.values().is(Certification.ASKED_GRADE, "renewable") ? List.of(Measure.CERTIFIED) : GRADES);
        demand.values()
                .typedNumber(Certification.DUTY_PENALTY)
                .ifPresentOrElse(
                        penalty -> forEachPeriod(
                                Matching.YEAR,
                                (from, to) -> accounts.account(demand.owner())
                                        .pay(
                                                demand,
                                                penalty
                                                        * project.horizon().stepHours()
                                                        * (to - from)
                                                        * Math.max(
                                                                0,
                                                                mean(
                                                                        step -> share * wanted.at(step) - arrived[step],
                                                                        from,
                                                                        to)))),
                        () -> inEachPeriod(
                                demand,
                                "certified share",
                                Matching.YEAR,
                                step -> share * wanted.at(step),
                                step -> arrived[step]));
    }
}
