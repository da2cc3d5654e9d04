package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.lp.Monitor;
import entente.lp.Solution.Status;
import entente.lp.search.Solvers;
import entente.lp.search.Solvers.Choice;
import entente.model.audit.Audit;
import entente.model.formulation.Model;
import entente.numerics.Tolerances;
import entente.project.Method;
import entente.project.StudySettings;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.study.fairness.Co2Curve;
import entente.study.fairness.FairnessLevels;
import entente.study.fairness.SatisfactionModel;
import entente.testing.RandomNetwork;
import entente.text.Text;
import entente.tools.samples.Sketch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

class RandomNetworksTest {
    private static final int SHORT = 64;
    private static final int LONG = 700;

    /** Empty where the study ends without a plan; it must then say why. */
    private static Optional<Result> solve(Sketch sketch, String method, Request request) {
        try {
            return Optional.of(sketch.set("study", "method=" + method).solve(request));
        } catch (NoPlan noPlan) {
            assertThat(Text.each(noPlan.explanation())).isNotEmpty();
            return Optional.empty();
        }
    }

    private static Request on(Choice solver) {
        return new Request(List.of(0.1), false, solver);
    }

    private static void mostHaveAPlan(Optional<Result> result) {
        Statistics.label("has a plan")
                .collect(result.isPresent())
                .coverage(share -> share.check(true).percentage(percent -> percent >= 40));
    }

    @Property(tries = 40, seed = "2")
    void theSolversAgree(@ForAll @IntRange(max = 1_000_000) int seed) {
        for (String method : List.of("least-cost", "goal", "leximin")) {
            var reference = solve(RandomNetwork.linear(seed, SHORT), method, on(Choice.HIGHS));
            mostHaveAPlan(reference);
            for (var solver : List.of(Choice.GLOP, Choice.INTERIOR)) {
                assertAgree(solve(RandomNetwork.linear(seed, SHORT), method, on(solver)), reference);
            }
        }
    }

    @Property(tries = 8, seed = "3")
    void theInteriorPointAgreesWithHighsOnLongHorizons(@ForAll @IntRange(max = 1_000_000) int seed) {
        var own = solve(RandomNetwork.linear(seed, LONG), "leximin", on(Choice.INTERIOR));
        assertAgree(own, solve(RandomNetwork.linear(seed, LONG), "leximin", on(Choice.HIGHS)));
        // About one program in two hundred is too sensitive for it, and a study here has about a dozen.
        own.ifPresent(result -> Statistics.label("needs no fallback")
                .collect(result.tally().fallbacks() == 0)
                .coverage(share -> share.check(true).percentage(percent -> percent >= 75)));
    }

    private static void assertAgree(Optional<Result> found, Optional<Result> reference) {
        assertThat(found.isPresent()).isEqualTo(reference.isPresent());
        if (found.isEmpty()) {
            return;
        }
        var one = found.get();
        var other = reference.get();
        assertThat(one.scales().keySet()).isEqualTo(other.scales().keySet());
        other.scales().forEach((actor, scale) -> {
            assertClose(one.scales().get(actor).target(), scale.target(), 1e-4);
            assertClose(one.scales().get(actor).walkAway(), scale.walkAway(), 1e-4);
        });
        switch (one.project().study().method().key()) {
            default ->
                assertClose(
                        one.plan().ledger().totalCost(), other.plan().ledger().totalCost(), 1e-4);
            case "goal" -> assertThat(weightedSum(one)).isCloseTo(weightedSum(other), within(1e-3));
            case "leximin" -> {
                levels(other)
                        .forEach((actor, level) ->
                                assertThat(levels(one).get(actor)).isCloseTo(level, within(1e-3)));
                assertClose(
                        Co2Curve.in(one).get(0).plan().ledger().co2(),
                        Co2Curve.in(other).get(0).plan().ledger().co2(),
                        5e-3);
            }
        }
    }

    private static void assertClose(double value, double expected, double share) {
        assertThat(value).isCloseTo(expected, within(share * Math.abs(expected) + 0.01));
    }

    private static double weightedSum(Result result) {
        return result.standings().stream()
                .mapToDouble(standing ->
                        standing.actor().weight() * standing.satisfaction().orElse(0))
                .sum();
    }

    private static Map<String, Double> levels(Result result) {
        var levels = new HashMap<String, Double>();
        FairnessLevels.in(result)
                .forEach(level -> level.actors().forEach(actor -> levels.put(actor, level.satisfaction())));
        return levels;
    }

    /** The others need fixed sizes, and RollingTest has their random networks. */
    @Provide
    Arbitrary<Method> withForesight() {
        return Arbitraries.of(StudySettings.METHODS).filter(method -> !method.rolls());
    }

    @Property(tries = 60, seed = "4")
    void everyPlanPassesTheAuditAndItsLedgerAddsUp(
            @ForAll @IntRange(max = 1_000_000) int seed,
            @ForAll("withForesight") Method method,
            @ForAll boolean interior) {
        var found = solve(
                RandomNetwork.withLosses(seed, SHORT), method.key(), on(interior ? Choice.INTERIOR : Choice.HIGHS));
        mostHaveAPlan(found);
        found.ifPresent(result -> Stream.concat(
                        Stream.of(result.plan()), Co2Curve.in(result).stream().map(Co2Curve.CurvePoint::plan))
                .forEach(plan -> {
                    assertThat(Audit.of(plan)).isEmpty();
                    var ledger = plan.ledger();
                    var accounts = Stream.concat(
                                    plan.project().actors().stream().map(Actor::id), Stream.of(Component.MARKET))
                            .toList();
                    assertThat(accounts.stream().mapToDouble(ledger::netCostOf).sum())
                            .isCloseTo(ledger.totalCost(), within(1e-6));
                    assertThat(accounts.stream().mapToDouble(ledger::co2Of).sum())
                            .isCloseTo(ledger.co2(), within(1e-6));
                    assertThat(ledger.sum(heading -> heading.category().isBetweenActors()))
                            .isCloseTo(0, within(1e-6));
                    plan.project()
                            .contracts()
                            .forEach(contract -> assertThat(ledger.paymentFor(contract.id()))
                                    .isCloseTo(plan.quantity(contract) * plan.price(contract), within(1e-4)));
                }));
    }

    @Property(tries = 60, seed = "5")
    void nobodyCanGainUnlessOneWhoIsNoBetterOffLoses(
            @ForAll @IntRange(max = 1_000_000) int seed, @ForAll boolean interior) throws NoPlan {
        var found = solve(RandomNetwork.linear(seed, SHORT), "leximin", on(interior ? Choice.INTERIOR : Choice.HIGHS));
        mostHaveAPlan(found);
        if (found.isEmpty()) {
            return;
        }
        var result = found.get();
        var levels = levels(result);
        var highs = new Solvers(Choice.HIGHS);
        var satisfactionModel =
                new SatisfactionModel(new ProgramSolver(Model.of(result.project()), highs), result.scales());
        satisfactionModel.protectUnranked(ProgressSpan.onOneThread(Watcher.NONE));
        for (var actor : satisfactionModel.ranked()) {
            double level = levels.get(actor.id());
            var floors = new HashMap<Actor, Double>();
            satisfactionModel.ranked().stream()
                    .filter(other -> levels.get(other.id()) <= level)
                    .forEach(other -> floors.put(other, levels.get(other.id()) - 1e-7));
            var program = satisfactionModel.network(floors);
            var reached = satisfactionModel.addSatisfaction(program, Double.NEGATIVE_INFINITY, 1);
            satisfactionModel.requireSatisfaction(program, actor, reached);
            var best = highs.solve(program.minimise(reached.times(-satisfactionModel.rowScale)), Monitor.NONE);
            assertThat(best.status()).isEqualTo(Status.OPTIMAL);
            assertThat(best.value(reached)).isCloseTo(level, within(1e-3));
        }
        result.standings()
                .forEach(standing -> standing.satisfaction()
                        .ifPresent(satisfaction -> assertThat(satisfaction)
                                .isGreaterThan(
                                        levels.get(standing.actor().id()) - 1.1 * Tolerances.LEAST_DETERIORATION)));
    }
}
