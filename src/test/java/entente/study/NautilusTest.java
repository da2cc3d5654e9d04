package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.search.Solvers;
import entente.model.formulation.Model;
import entente.numerics.Tolerances;
import entente.project.contract.Actor;
import entente.study.fairness.Nautilus;
import entente.study.fairness.SatisfactionModel;
import entente.testing.Markets;
import entente.text.Message;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NautilusTest {
    private static Nautilus path(Sketch sketch, int steps) throws NoPlan {
        return new Nautilus(Model.of(sketch.project()), sketch.solve().scales(), steps, true, Watcher.NONE);
    }

    @Test
    void wishesShareOutWhatIsLeft() throws NoPlan {
        var path = path(Markets.twoSellers("leximin").set("town", "target=200"), 2);
        assertThat(path.first().position().values())
                .allSatisfy(share -> assertThat(share).isCloseTo(0, within(1e-5)));
        var half = path.next(path.first(), Map.of("dirty", 1.0, "clean", 3.0), Watcher.NONE);
        assertThat(half.position().get("clean")).isCloseTo(0.375, within(1e-4));
        assertThat(half.reach().get("clean")).isCloseTo(0.875, within(1e-4));
        var end = path.next(half, Map.of("dirty", 1.0, "clean", 1.0), Watcher.NONE);
        assertThat(end.plan().orElseThrow().ledger().co2()).isCloseTo(37.5, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void nobodyLosesInAnyStepAndTheEndIsEfficient(int seed) throws NoPlan {
        var random = new Random(seed);
        var sketch = new Sketch(HydrogenValley.project(48 * seed));
        var path = path(sketch, 2 + seed);
        var step = path.first();
        for (var actor : path.project().actors().stream()
                .filter(each -> path.scales().get(each.id()).isRanked())
                .toList()) {
            double nadir = path.scales().get(actor.id()).share(path.nadir().worst(actor));
            assertThat(step.position().get(actor.id())).isCloseTo(Math.max(0, nadir), within(1e-9));
        }
        while (step.stepsLeft() > 0) {
            var wishes = new TreeMap<String, Double>();
            step.position().keySet().forEach(id -> wishes.put(id, 1 + 8 * random.nextDouble()));
            var next = path.next(step, wishes, Watcher.NONE);
            for (String id : wishes.keySet()) {
                assertThat(next.position().get(id))
                        .isBetween(step.position().get(id), next.reach().get(id));
                assertThat(next.reach().get(id)).isLessThan(step.reach().get(id) + 1e-4);
            }
            step = next;
        }
        var end = step.plan().orElseThrow();
        var satisfactionModel = new SatisfactionModel(
                new ProgramSolver(Model.of(path.project()), new Solvers(Solvers.Choice.HIGHS)), path.scales());
        satisfactionModel.protectUnranked(ProgressSpan.of(Watcher.NONE, satisfactionModel.model));
        var floors = new LinkedHashMap<Actor, Double>();
        for (var actor : satisfactionModel.ranked()) {
            floors.put(actor, step.position().get(actor.id()) - 1e-8);
            assertThat(satisfactionModel.scale(actor).share(end.outcome(actor)))
                    .isGreaterThan(floors.get(actor) - 1.1 * Tolerances.LEAST_DETERIORATION);
        }
        var sum = satisfactionModel.ranked().stream()
                .map(satisfactionModel::satisfaction)
                .reduce(Linear.ZERO, Linear::plus);
        var best = satisfactionModel.programs.solve(
                satisfactionModel.network(floors).minimise(sum.times(-satisfactionModel.rowScale)),
                null,
                Message.NONE,
                Monitor.NONE);
        assertThat(best.value(sum))
                .isCloseTo(
                        floors.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum(),
                        within(1e-4));
    }

    @Test
    void withoutADealForAllThereIsNoPath() {
        var sketch = Markets.twoSellers("leximin").set("dirty", "walk_away=24").set("clean", "walk_away=10");
        assertThatThrownBy(() -> path(sketch, 3)).isInstanceOf(NoPlan.class).hasMessageContaining("walk-away");
    }
}
