package entente.study;

import entente.lp.search.Solvers;
import entente.model.appraisal.PaybackFigures;
import entente.project.parameter.Value;
import entente.study.methods.Study;
import entente.study.rolling.Candidate;
import entente.study.rolling.Designs;
import entente.study.rolling.RollingHorizon;
import entente.study.rolling.Simulator;
import entente.study.rolling.SizingFrontMethod;
import entente.study.rolling.SizingSearch;
import entente.tools.samples.Harbour;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The sizing front of harbour, against plain NSGA-II with three times as many simulated years. See docs/performance.md. */
public final class SizingBenchmark {
    private SizingBenchmark() {}

    public static void main(String[] arguments) throws NoPlan {
        var project = Harbour.project(Harbour.YEAR);
        long start = System.nanoTime();
        var designs =
                Designs.in(Study.run(project, Request.PLAIN, Watcher.NONE)).orElseThrow();
        var own = designs.front(project);
        System.out.printf(
                Locale.ROOT,
                "%d efficient designs from %d years, in %.0f s.%n",
                own.size(),
                designs.simulated().size(),
                (System.nanoTime() - start) / 1e9);
        own.forEach(design -> System.out.printf(
                Locale.ROOT,
                "%,.0f %,.0f %.1f %s%n",
                design.worth().lifeCycleCost(),
                design.worth().netIncome(),
                design.worth().payback().orElseThrow(),
                design.sizes()));

        var longer = project.with(project.study()
                .with(
                        SizingFrontMethod.SIMULATIONS,
                        new Value.Amount(3 * designs.simulated().size())));
        var simulator =
                new Simulator(new RollingHorizon(longer, new Solvers(Solvers.Choice.AUTO), false), Optional.empty());
        var search = new SizingSearch(longer, simulator, ProgressSpan.of(Watcher.NONE, 1), () -> {});
        search.run(search.plain());
        var plain = simulator.designs(List.of(), true).front(longer);
        var both = Stream.concat(own.stream(), plain.stream())
                .map(Candidate::worth)
                .toList();
        var costs = both.stream().mapToDouble(PaybackFigures::lifeCycleCost).summaryStatistics();
        var incomes = both.stream().mapToDouble(PaybackFigures::netIncome).summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "Hypervolume %.3f. Plain NSGA-II: %.3f, with %d efficient designs (target: no less).%n",
                hypervolume(own, costs, incomes),
                hypervolume(plain, costs, incomes),
                plain.size());
    }

    /** With both fronts scaled together from 0 to 1, against a point a tenth beyond their worst. */
    private static double hypervolume(
            List<Candidate> front, DoubleSummaryStatistics costs, DoubleSummaryStatistics incomes) {
        double volume = 0;
        double below = -0.1;
        for (var design : front) {
            double income = (design.worth().netIncome() - incomes.getMin()) / (incomes.getMax() - incomes.getMin());
            volume += (income - below)
                    * (1.1 - (design.worth().lifeCycleCost() - costs.getMin()) / (costs.getMax() - costs.getMin()));
            below = income;
        }
        return volume;
    }
}
