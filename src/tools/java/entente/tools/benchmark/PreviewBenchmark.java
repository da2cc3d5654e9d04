package entente.tools.benchmark;

import entente.files.runs.PoolFolder;
import entente.lp.search.Solvers;
import entente.model.plan.KeptPlan;
import entente.negotiation.preview.PhysicalNetwork;
import entente.negotiation.preview.PlanPool;
import entente.negotiation.preview.Preview;
import entente.negotiation.preview.QuickEstimate;
import entente.negotiation.preview.WarmUpStudy;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.check.BadInput;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.fairness.Co2Curve;
import entente.study.methods.Study;
import entente.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;

/** How near the previews and the quick look come to the exact answer on the year. See docs/performance.md. */
public final class PreviewBenchmark {

    private static final int MOVES = 20;
    public static final Path PROJECT = Path.of("target/benchmark/year.entente");

    private PreviewBenchmark() {}

    public static void main(String[] arguments) throws BadInput, NoPlan, IOException {
        var year = Workloads.named("year");
        quickLook(year);

        var plans = warmPool(year).plansFor(year);

        previews("one price", year, plans, false);
        previews("all prices", year, plans, true);
    }

    /** It is kept beside {@link #PROJECT}, so a later run starts warm. */
    public static PlanPool warmPool(Project year) throws IOException {
        var pool = new PlanPool(PhysicalNetwork.of(year), Runtime.getRuntime().maxMemory() / 3);
        var folder = PoolFolder.of(PROJECT, pool.network());
        folder.loadInto(pool);
        long start = System.nanoTime();
        for (var next : WarmUpStudy.around(year, year)) {
            if (!pool.isNearlyFull() && !pool.studied().contains(next.key())) {
                next.feed(pool, Watcher.NONE);
                folder.save(pool);
            }
        }
        var plans = pool.plansFor(year);
        System.out.printf(
                Locale.ROOT,
                "%nWarm after %.0f s: %d whole plans of %.0f MB, and %d for targets%n",
                (System.nanoTime() - start) / 1e9,
                plans.stream().filter(KeptPlan::isWhole).count(),
                plans.stream().mapToLong(KeptPlan::bytes).sum() / 1e6,
                plans.stream().filter(plan -> !plan.isWhole()).count());
        return pool;
    }

    /**
     * Each move starts from the listed prices, and its exact plans do not join the pool. CO₂ is compared at a deterioration
     * of 0.01 and at three drawn from there to 0.2. A move whose exact solve falls back to HiGHS is counted, and drawn again.
     */
    private static void previews(String name, Project year, List<KeptPlan> plans, boolean movesAll) throws NoPlan {
        var random = new Random(2026);
        var lowest = new ArrayList<Double>();
        var co2 = new ArrayList<Double>();
        int fallbacks = 0;
        while (lowest.size() < MOVES) {
            var contracts = movesAll
                    ? year.contracts()
                    : List.of(year.contracts()
                            .get(lowest.size() % year.contracts().size()));
            var moved = year.withAll(contracts.stream()
                    .map(Contract::link)
                    .map(link -> link.with(
                            Link.PRICE,
                            new Value.Amount(link.values().number(Link.PRICE) * (0.8 + 0.4 * random.nextDouble()))))
                    .toList());
            var points = DoubleStream.concat(DoubleStream.of(0), random.doubles(3))
                    .mapToObj(share -> 0.01 * Math.pow(20, share))
                    .toList();
            var exact = exact(moved, points).orElse(null);
            if (exact == null) {
                fallbacks++;
                continue;
            }
            lowest.add(Math.abs(lowest(Preview.of(moved, plans)) - lowest(exact)));
            for (var point : Co2Curve.in(exact)) {
                var blend = Preview.of(
                        moved.with(moved.study()
                                .with(StudySettings.DETERIORATION, new Value.Amount(point.deterioration()))),
                        plans);
                co2.add(100
                        * Math.abs(blend.plan().ledger().co2()
                                        / point.plan().ledger().co2()
                                - 1));
            }
        }
        Collections.sort(lowest);
        Collections.sort(co2);
        System.out.printf(
                Locale.ROOT,
                "%d moves of %s: lowest satisfaction off by %.4f (median), %.4f (worst); CO2 by %.2f %%, %.2f %%, %d of %d over 3 %%; %d fallbacks%n",
                MOVES,
                name,
                lowest.get(MOVES / 2),
                lowest.get(MOVES - 1),
                co2.get(co2.size() / 2),
                co2.get(co2.size() - 1),
                co2.stream().filter(error -> error > 3).count(),
                co2.size(),
                fallbacks);
    }

    private static Optional<Result> exact(Project project, List<Double> deteriorations) throws NoPlan {
        var fellBack = new AtomicBoolean();
        try {
            var result = Study.run(project, new Request(deteriorations, false, Solvers.Choice.AUTO), new Watcher() {
                @Override
                public boolean stopRequested() {
                    return fellBack.get();
                }

                @Override
                public void handedOver() {
                    fellBack.set(true);
                }
            });
            return Optional.of(result).filter(whole -> !fellBack.get());
        } catch (NoPlan noPlan) {
            if (!fellBack.get()) {
                throw noPlan;
            }
            return Optional.empty();
        }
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
            estimate = QuickEstimate.of(year, Watcher.NONE);
            whole[i] = (between - start) / 1e9;
            quick[i] = (System.nanoTime() - between) / 1e9;
        }
        Arrays.sort(quick);
        Arrays.sort(whole);
        System.out.printf(
                Locale.ROOT,
                "A quick look at %d weeks takes %.2f s, %.3f of the full solve's %.2f s.%n",
                QuickEstimate.weeks(year.horizon()),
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
