package entente.tools.benchmark;

import entente.model.plan.Compression;
import entente.project.component.GasStorage;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.tools.samples.ThreeClusters;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Solves each variant of three-clusters for its year. See docs/three-clusters.md and docs/performance.md. */
public final class StorageBenchmark {
    private StorageBenchmark() {}

    public static void main(String[] arguments) throws NoPlan {
        var base = ThreeClusters.project(ThreeClusters.YEAR);
        // So that the first is not charged for compiling or for loading libraries.
        Study.run(ThreeClusters.project(336), Request.PLAIN, Watcher.NONE);
        var seconds = new HashMap<String, Double>();
        System.out.println(
                "variant         seconds  programs  fallbacks  gap %  electrolyser kW  vessel kg  compressor kW  work MWh  exact MWh  investment  total");
        var projects = new LinkedHashMap<>(Map.of("3-c", base));
        base.variants().forEach((id, variant) -> projects.put(id, variant.applyTo(base)));
        for (var entry : projects.entrySet()) {
            long start = System.nanoTime();
            var result = Study.run(entry.getValue(), Request.PLAIN, Watcher.NONE);
            seconds.put(entry.getKey(), (System.nanoTime() - start) / 1e9);
            var plan = result.plan();
            var run = new Compression(plan, plan.project().get("vessel", GasStorage.class));
            System.out.printf(
                    Locale.ROOT,
                    "%-15s %7.1f %9d %10d %6.2f %16.0f %10.0f %14.0f %9.1f %10.1f %11.2f %6.2f%n",
                    entry.getKey(),
                    seconds.get(entry.getKey()),
                    result.tally().programs(),
                    result.tally().fallbacks(),
                    100 * result.proof().gap(),
                    1000 * plan.size("electrolyser"),
                    plan.size("vessel"),
                    plan.compressor(run.vessel),
                    run.work() / 1000,
                    run.exactWork() / 1000,
                    plan.project().components().stream()
                                    .mapToDouble(plan::investment)
                                    .sum()
                            / 1e6,
                    plan.ledger().totalCost() / 1e6);
        }
        System.out.printf(
                Locale.ROOT,
                "%nThree bands take %.1f times as long as the incompressible model (target: at most 10).%n",
                seconds.get("3-c") / seconds.get("incompressible"));
    }
}
