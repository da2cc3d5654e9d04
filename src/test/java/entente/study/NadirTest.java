package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.ProgramBuilder;
import entente.lp.search.Solvers;
import entente.model.formulation.Model;
import entente.project.Project;
import entente.study.scales.Frontier;
import entente.study.scales.Nadir;
import entente.study.scales.WeightSearch;
import entente.testing.Markets;
import entente.testing.Vertices;
import entente.text.Message;
import entente.text.Text;
import entente.tools.samples.HydrogenValley;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NadirTest {
    private static ProgramSolver programs(Project project) {
        return new ProgramSolver(Model.of(project), new Solvers(Solvers.Choice.AUTO));
    }

    private static Nadir nadir(Project project, boolean isQuick) throws NoPlan {
        var programs = programs(project);
        return Nadir.find(programs, isQuick, ProgressSpan.of(Watcher.NONE, programs.model()));
    }

    /** Each actor makes hydrogen and can use it. Six contracts join them at random, at prices that may hurt either side. */
    private static Project market(int actors, int seed) {
        var random = new Random(seed);
        var sketch = Markets.oneHour("leximin");
        for (int i = 0; i < actors; i++) {
            sketch.actor("a" + i);
            for (String part : List.of("x", "y")) {
                sketch.source(
                        part + "-plant" + i,
                        "h2",
                        "owner=a" + i,
                        "price=" + (1 + 6 * random.nextDouble()),
                        "limit=" + (4 + random.nextInt(9)));
            }
            sketch.outlet(
                    "use" + i,
                    "h2",
                    "owner=a" + i,
                    "price=" + (4 + 6 * random.nextDouble()),
                    "limit=" + (4 + random.nextInt(9)));
        }
        for (int link = 0; link < 6; link++) {
            int seller = link % actors;
            int buyer = (seller + 1 + random.nextInt(actors - 1)) % actors;
            sketch.namedLink(
                    "deal" + link,
                    (link / actors % 2 == 0 ? "x" : "y") + "-plant" + seller,
                    "use" + buyer,
                    "price=" + 12 * random.nextDouble());
        }
        return sketch.project();
    }

    /** The worst profit of each actor at any vertex that no blend of vertices dominates. */
    private static double[] byEnumeration(Project project) {
        var model = Model.of(project);
        var profits = Vertices.of(model.network().minimise(Linear.ZERO)).stream()
                .map(vertex -> project.actors().stream()
                        .mapToDouble(actor -> model.outcome(actor).valueAt(vertex))
                        .toArray())
                .toList();
        var efficient =
                profits.stream().filter(own -> isEfficient(own, profits)).toList();
        return IntStream.range(0, project.actors().size())
                .mapToDouble(
                        i -> efficient.stream().mapToDouble(own -> own[i]).min().orElseThrow())
                .toArray();
    }

    private static boolean isEfficient(double[] own, List<double[]> all) {
        var program = new ProgramBuilder();
        var weights = program.addColumns(all.size());
        Function<IntToDoubleFunction, Linear> mean = figure -> IntStream.range(0, all.size())
                .mapToObj(j -> weights.at(j).times(figure.applyAsDouble(j)))
                .reduce(Linear.ZERO, Linear::plus);
        program.requireEqual(mean.apply(j -> 1), Linear.constant(1));
        var gains = IntStream.range(0, own.length)
                .mapToObj(i -> mean.apply(j -> all.get(j)[i] - own[i]))
                .toList();
        gains.forEach(gain -> program.requireAtLeast(gain, Linear.ZERO));
        return new Solvers(Solvers.Choice.HIGHS)
                        .solve(program.minimise(gains.stream().reduce(Linear.ZERO, Linear::minus)), Monitor.NONE)
                        .objective()
                > -1e-6;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void exactNadirAgreesWithAnEnumerationOfVertices(int actors) throws NoPlan {
        int missedByPayoff = 0;
        for (int seed = 0; seed < 25; seed++) {
            var project = market(actors, seed);
            double[] truth = byEnumeration(project);
            var nadir = nadir(project, false);
            assertThat(nadir.basis()).isEqualTo(Nadir.Basis.EXACT);
            assertThat(project.actors().stream().mapToDouble(nadir::worst).toArray())
                    .as("seed " + seed)
                    .containsExactly(truth, within(1e-3));
            var estimate = nadir(project, true);
            missedByPayoff +=
                    project.actors().stream().anyMatch(actor -> estimate.worst(actor) > nadir.worst(actor) + 0.1)
                            ? 1
                            : 0;
        }
        assertThat(missedByPayoff > 0)
                .as("only three actors need more than the payoff table")
                .isEqualTo(actors == 3);
    }

    @Test
    void searchOnFourActorsLiesBetweenThePayoffTableAndTheTruth() throws NoPlan {
        for (int seed = 0; seed < 4; seed++) {
            var project = market(4, seed);
            double[] truth = byEnumeration(project);
            var searched = nadir(project, false);
            var quick = nadir(project, true);
            assertThat(searched.caveat().map(Message::text).orElseThrow()).contains("estimate", "NSGA-II");
            for (int i = 0; i < truth.length; i++) {
                var actor = project.actors().get(i);
                assertThat(searched.worst(actor)).isBetween(truth[i] - 1e-3, quick.worst(actor) + 1e-3);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 96})
    void searchItselfFindsEveryActorsBestOutcome(int hours) throws NoPlan {
        var programs = programs(HydrogenValley.project(hours));
        var stage = ProgressSpan.of(Watcher.NONE, programs.model());
        var frontier = new Frontier(programs);
        Nadir.payoffTable(frontier, stage);
        double[] best = IntStream.range(0, 5)
                .mapToDouble(actor -> frontier.reached(actor).getMin())
                .toArray();
        var points = new WeightSearch(frontier, stage).run();
        for (int i = 0; i < best.length; i++) {
            int actor = i;
            assertThat(points.stream().mapToDouble(point -> point[actor]).min().orElseThrow())
                    .isCloseTo(best[actor], within(0.01 * Math.abs(best[actor]) + 1e-6));
        }
    }

    @Test
    void walkAwayCanBeTheNadirAndAnEstimateSaysSo() throws NoPlan {
        var sketch = Markets.twoSellers("leximin")
                .set("town", "target=best", "walk_away=nadir")
                .set("town-load", "fallback_price=8");
        var exact = sketch.solve();
        assertThat(exact.scales().get("town").walkAway()).isCloseTo(8, within(1e-5));
        assertThat(Text.each(exact.notes())).isEmpty();
        assertThat(Text.each(sketch.set("study", "quick_nadir=true").solve().notes()))
                .singleElement()
                .asString()
                .contains("estimate");
    }

    @Test
    void searchRepeatsAndCanBeStopped() throws NoPlan {
        var project = market(4, 1);
        assertThat(nadir(project, false)).isEqualTo(nadir(project, false));
        var programs = programs(project);
        var frontier = new Frontier(programs);
        Nadir.payoffTable(frontier, ProgressSpan.of(Watcher.NONE, programs.model()));
        assertThatThrownBy(() -> new WeightSearch(frontier, ProgressSpan.of(() -> true, programs.model())).run())
                .isInstanceOf(NoPlan.class);
    }
}
