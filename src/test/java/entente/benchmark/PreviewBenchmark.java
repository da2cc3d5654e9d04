package entente.benchmark;

import entente.lp.Solvers;
import entente.model.KeptPlan;
import entente.project.Link;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.check.BadInput;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Study;
import entente.study.Watcher;
import entente.study.room.Network;
import entente.study.room.Pool;
import entente.study.room.QuickLook;
import entente.study.room.Rehearsal;
import entente.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;

/** How near the previews and the quick look come to the exact answer on the year. See docs/performance.md. */
public final class PreviewBenchmark {
    private static final List<Double> DETERIORATIONS = List.of(0.01, 0.02, 0.05, 0.1, 0.2);
    private static final int MOVES = 20;

    private PreviewBenchmark() {}

    public static void main(String[] arguments) throws BadInput, NoPlan {
        var year = Workloads.named("year");
        quickLook(year);
        if (List.of(arguments).contains("quick-look")) {
            return;
        }
        var pool = new Pool(Network.of(year), Runtime.getRuntime().maxMemory() / 4);
        long start = System.nanoTime();
        Rehearsal.around(year, year).stream()
                .takeWhile(next -> !pool.isNearlyFull())
                .filter(next -> !pool.studied().contains(next.key()))
                .forEach(next -> next.feed(pool, Watcher.NONE));
        var plans = pool.plansFor(year);
        System.out.printf(
                Locale.ROOT,
                "%nWarm after %.0f s: %d plans, %.0f MB%n",
                (System.nanoTime() - start) / 1e9,
                plans.size(),
                plans.stream().mapToLong(KeptPlan::bytes).sum() / 1e6);
        previews("one price", year, plans, false);
        previews("all prices", year, plans, true);
    }

    /** Each move starts from the listed prices, and its exact plans do not join the pool. */
    private static void previews(String name, Project year, List<KeptPlan> plans, boolean movesAll) throws NoPlan {
        var random = new Random(2026);
        double lowest = 0;
        int fallbacks = 0;
        double[] co2 = new double[DETERIORATIONS.size()];
        for (int move = 0; move < MOVES; move++) {
            var contracts = movesAll
                    ? year.contracts()
                    : List.of(year.contracts().get(move % year.contracts().size()));
            var moved = year.withAll(contracts.stream()
                    .map(link -> link.with(
                            Link.PRICE,
                            new Value.Amount(link.values().number(Link.PRICE) * (0.8 + 0.4 * random.nextDouble()))))
                    .toList());
            var exact = Study.run(moved, new Request(DETERIORATIONS, false, Solvers.Choice.AUTO), Watcher.NONE);
            fallbacks += exact.tally().fallbacks();
            lowest = Math.max(lowest, Math.abs(lowest(Study.preview(moved, plans)) - lowest(exact)));
            for (int i = 0; i < co2.length; i++) {
                var blend = Study.preview(
                        moved.with(moved.study()
                                .with(StudySettings.DETERIORATION, new Value.Amount(DETERIORATIONS.get(i)))),
                        plans);
                co2[i] = Math.max(
                        co2[i],
                        Math.abs(blend.plan().ledger().co2()
                                        / exact.curve().get(i).plan().ledger().co2()
                                - 1));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%d moves of %s: lowest satisfaction within %.4f; CO2 at %s within %s; %d fallbacks%n",
                MOVES,
                name,
                lowest,
                DETERIORATIONS,
                DoubleStream.of(co2)
                        .mapToObj(share -> Numbers.percent(share, 2))
                        .toList(),
                fallbacks);
    }

    private static double lowest(Result result) {
        return result.standings().stream()
                .flatMapToDouble(standing -> standing.satisfaction().stream())
                .min()
                .orElseThrow();
    }

    private static void quickLook(Project year) throws NoPlan {
        double[] quick = new double[5];
        double[] whole = new double[5];
        Result estimate = null;
        Result exact = null;
        for (int i = 0; i < quick.length; i++) {
            long start = System.nanoTime();
            exact = Study.run(year, Request.PLAIN, Watcher.NONE);
            long between = System.nanoTime();
            estimate = QuickLook.of(year, Watcher.NONE);
            whole[i] = (between - start) / 1e9;
            quick[i] = (System.nanoTime() - between) / 1e9;
        }
        Arrays.sort(quick);
        Arrays.sort(whole);
        System.out.printf(
                Locale.ROOT,
                "A quick look at %d weeks takes %.2f s, %.3f of the full solve's %.2f s.%n",
                QuickLook.weeks(year.horizon()),
                quick[2],
                quick[2] / whole[2],
                whole[2]);
        for (var result : List.of(estimate, exact)) {
            System.out.printf(
                    Locale.ROOT,
                    "total cost %.0f, CO2 %.0f kg, satisfactions %s, outcomes %s%n",
                    result.plan().ledger().totalCost(),
                    result.plan().ledger().co2(),
                    result.standings().stream()
                            .map(standing ->
                                    Numbers.fixed(standing.satisfaction().orElseThrow(), 3))
                            .toList(),
                    result.standings().stream()
                            .map(standing -> Numbers.rounded(standing.outcome()))
                            .toList());
        }
    }
}
