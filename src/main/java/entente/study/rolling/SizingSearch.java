package entente.study.rolling;

import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Size;
import entente.project.parameter.Range;
import entente.study.Generations;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.text.Message;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.operator.CompoundVariation;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.variable.RealVariable;

/**
 * NSGA-II over the sizes, for life-cycle cost against net income. Its course follows from its seed alone, so a search
 * resumes by starting again: what was simulated is then looked up.
 */
public final class SizingSearch {
    private static final int POPULATION = 20;
    /** It ends early after so many generations in a row with no new design, as where there are few modules. */
    private static final int IDLE_GENERATIONS = 50;
    /** An operator needs more than one who knows the future, so each seed also starts larger by this share. */
    private static final double MARGIN = 0.06;

    private final Project project;
    private final Simulator simulator;
    private final ProgressSpan progress;
    private final Runnable grown;
    private final List<Component> parts;
    private final int budget;
    private final Set<Map<String, Double>> met = new HashSet<>();

    /** The listener hears of each design that has been simulated. */
    public SizingSearch(Project project, Simulator simulator, ProgressSpan progress, Runnable grown) {
        this.project = project;
        this.simulator = simulator;
        this.progress = progress;
        this.grown = grown;
        parts = project.sortedById().optimised().stream()
                .filter(part -> size(part).lowest() < size(part).highest())
                .toList();
        budget = (int) project.study().values().number(SizingFrontMethod.SIMULATIONS);
    }

    private static Size size(Component part) {
        return part.size().orElseThrow();
    }

    /** With the library's own operators, and a random start. */
    public Generations plain() {
        return new Generations(
                this::member, POPULATION, (long) project.study().values().number(SizingFrontMethod.SEED), this::judge);
    }

    /** Differences between members point along the front, and a fine mutation keeps near it. */
    Generations startingFrom(List<Map<String, Double>> seeds) {
        var search = plain();
        search.startWith(Stream.of(1 + MARGIN, 1.0)
                .flatMap(factor -> seeds.stream().map(seed -> {
                    var member = member();
                    for (int i = 0; i < parts.size(); i++) {
                        var size = size(parts.get(i));
                        double wanted = factor * seed.getOrDefault(parts.get(i).id(), 0.0);
                        RealVariable.setReal(
                                member.getVariable(i),
                                Range.between(size.lowest(), size.highest())
                                        .nearest(wanted
                                                + (factor > 1
                                                        ? 0.49 * size.unit().orElse(0)
                                                        : 0)));
                    }
                    return member;
                }))
                .toList());
        search.setVariation(
                new CompoundVariation(new DifferentialEvolutionVariation(0.9, 0.5), new PM(1.0 / parts.size(), 100)));
        return search;
    }

    public void run(Generations search) throws NoPlan {
        for (int idle = 0; met.size() < budget && idle < IDLE_GENERATIONS; ) {
            int before = met.size();
            search.next();
            idle = met.size() > before ? 0 : idle + 1;
        }
    }

    private Solution member() {
        var member = new Solution(parts.size(), 2, 1);
        IntStream.range(0, parts.size())
                .forEach(i -> member.setVariable(
                        i,
                        new RealVariable(
                                size(parts.get(i)).lowest(), size(parts.get(i)).highest())));
        member.setConstraint(0, LessThanOrEqual.to(0));
        return member;
    }

    /** In whole modules, or else in round steps of at most a thousandth of the range, so that near twins are one design. */
    private Map<String, Double> sizes(Solution member) {
        var sizes = new LinkedHashMap<String, Double>();
        for (int i = 0; i < parts.size(); i++) {
            var size = size(parts.get(i));
            double wanted = RealVariable.getReal(member.getVariable(i));
            double step = Math.pow(10, Math.floor(Math.log10((size.highest() - size.lowest()) / 1000)));
            double allowed = size.nearestAllowed(size.unit().isPresent() ? wanted : step * Math.rint(wanted / step));
            sizes.put(parts.get(i).id(), new BigDecimal(allowed, new MathContext(12)).doubleValue());
        }
        var listed = new LinkedHashMap<String, Double>();
        project.optimised().stream()
                .map(Component::id)
                .filter(sizes::containsKey)
                .forEach(id -> listed.put(id, Objects.requireNonNull(sizes.get(id))));
        return listed;
    }

    private void judge(List<Solution> members) throws NoPlan {
        int before = met.size();
        var fresh = members.stream()
                .map(this::sizes)
                .distinct()
                .filter(sizes -> !met.contains(sizes))
                .limit(budget - before)
                .toList();
        met.addAll(fresh);
        progress.part((double) before / budget, (double) met.size() / budget)
                .runAll(
                        Message.of("study.stage.designs"),
                        fresh.stream()
                                .filter(sizes -> simulator.known(sizes).isEmpty())
                                .<ProgressSpan.Task<Candidate>>map(sizes -> monitor -> {
                                    var design = simulator.simulate(sizes, monitor);
                                    grown.run();
                                    return design;
                                })
                                .toList());
        var limit = project.study().values().typedNumber(SizingFrontMethod.MAX_PAYBACK);
        for (var member : members) {
            // Only the last generation can have members beyond the budget.
            var design = simulator.known(sizes(member));
            member.setObjectiveValues(design.map(found -> new double[] {
                        found.worth().lifeCycleCost(), -found.worth().netIncome()
                    })
                    .orElse(new double[2]));
            member.setConstraintValue(
                    0, design.map(found -> found.violation(limit)).orElse(Double.MAX_VALUE));
        }
    }
}
