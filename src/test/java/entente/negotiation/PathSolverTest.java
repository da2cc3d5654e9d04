package entente.negotiation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.Watcher;
import entente.testing.Markets;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathSolverTest {
    private static GuidedPath walked(Project table, Map<String, Double> wishes) throws NoPlan {
        var scales = new Sketch(table).solve().scales();
        var solver = new PathSolver(table);
        var all = new HashMap<>(wishes);
        scales.keySet().forEach(id -> all.putIfAbsent(id, 3.0));
        return solver.step(solver.begin(scales, 1, true, Watcher.NONE), all, Watcher.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"leximin", "goal", "least-cost"})
    void theTableSolvesToThePlanAtTheEndOfThePath(String method) throws NoPlan {
        var table = new Sketch(HydrogenValley.project(48))
                .set("study", "method=" + method)
                .project();
        var path = walked(table, Map.of("p1", 9.0, "p3", 1.0));
        var deal = new Sketch(path.applyTo(table)).solve();
        assertThat(deal.plan().ledger().co2())
                .isCloseTo(path.co2().orElseThrow(), within(0.005 * path.co2().orElseThrow()))
                .isCloseTo(
                        new PathSolver(table)
                                .deal(path, Watcher.NONE)
                                .plan()
                                .ledger()
                                .co2(),
                        within(1e-6));
        path.here()
                .position()
                .forEach((id, share) -> assertThat(
                                deal.scales().get(id).share(deal.plan().outcome(table.get(id, Actor.class))))
                        .isCloseTo(share, within(2e-3)));
    }

    /** The cheapest design is the 10 kg/h plant of "cheap" alone, so under two_step "dear" has nothing to sell. */
    @Test
    void underTwoStepThePathKeepsToTheConvertersOfTheExactSolve() throws NoPlan {
        var sketch = Markets.easyBuyer(Markets.oneHour("leximin"), "town").set("study", "two_step=true");
        for (String id : List.of("cheap", "dear")) {
            sketch.actor(id, "target=50")
                    .source(id + "-grid", "power", "owner=" + id, id.equals("cheap") ? "price=1" : "price=2")
                    .converter(id + "-plant", "power", "h2", "owner=" + id, "yield=1", "size=optimised", "capex=1")
                    .link(id + "-grid", id + "-plant")
                    .link(id + "-plant", "town-load", "price=6");
        }
        var table = sketch.project();
        var path = walked(table, Map.of("dear", 9.0));
        assertThat(path.steps().get(0).reach().get("dear")).isCloseTo(0, within(1e-4));
        var deal = new PathSolver(table).deal(path, Watcher.NONE);
        assertThat(deal.plan().size("dear-plant")).isCloseTo(0, within(1e-6));
        assertThat(deal.plan().size("cheap-plant")).isCloseTo(10, within(1e-6));
    }
}
