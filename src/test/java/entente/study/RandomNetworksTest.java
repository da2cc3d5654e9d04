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
import entente.project.component.ComponentKind;
import entente.project.contract.Actor;
import entente.study.fairness.Co2Curve;
import entente.study.fairness.FairnessLevels;
import entente.study.fairness.SatisfactionModel;
import entente.study.methods.Methods;
import entente.study.verdict.Verdict;
import entente.testing.Checked;
import entente.testing.Markets;
import entente.testing.RandomNetwork;
import entente.text.Text;
import entente.tools.samples.Sketch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@net.jqwik.api.Tag("slow")
class RandomNetworksTest {
    private static final int SHORT = 64;
    private static final int LONG = 700;
    private static final int TINY = 16;
    private static final List<Method> SHARING = List.of(Methods.NASH, Methods.STABLE, Methods.MARKET);

    private enum Family {
        LINEAR,
        LINEAR_WITH_TRANSPORT,
        LOSSES,
        LOSSES_WITH_TRANSPORT
    }

    /** One study of one seeded network. */
    private record Case(Family family, int seed, int mostSteps, String method) {
        Sketch sketch() {
            var network = switch (family) {
                case LINEAR -> RandomNetwork.linear(seed, mostSteps);
                case LINEAR_WITH_TRANSPORT -> RandomNetwork.linearWithTransport(seed, mostSteps);
                case LOSSES -> RandomNetwork.withLosses(seed, mostSteps);
                case LOSSES_WITH_TRANSPORT -> RandomNetwork.withLossesAndTransport(seed, mostSteps);
            };
            return network.set("study", "method=" + method);
        }
    }

    /** Empty if the study ends without a plan, which it must then explain. */
    private static Optional<Result> solve(Case study, Choice solver) {
        try {
            var result = study.sketch().solve(new Request(List.of(0.1), false, solver));
            assertThat(result.tally().fallbacks())
                    .as("fallbacks to HiGHS in %s", study)
                    .isZero();
            return Optional.of(result);
        } catch (NoPlan noPlan) {
            assertThat(Text.each(noPlan.explanation())).isNotEmpty();
            return Optional.empty();
        }
    }

    @Example
    void theNetworksWithTransportHoldEveryKindOfComponent() {
        for (var family : List.of(Family.LINEAR_WITH_TRANSPORT, Family.LOSSES_WITH_TRANSPORT)) {
            assertThat(IntStream.range(0, 10)
                            .mapToObj(seed -> new Case(family, seed, TINY, "least-cost")
                                    .sketch()
                                    .project())
                            .flatMap(project -> project.components().stream())
                            .map(Component::kind))
                    .as("the kinds in %s", family)
                    .contains(ComponentKind.values());
        }
    }

    @Property(tries = 40, seed = "2")
    void theSolversAgree(@ForAll @IntRange(max = 1_000_000) int seed) {
        for (String method : List.of("least-cost", "goal", "leximin")) {
            var agreed = solveWithEachSolver(new Case(Family.LINEAR, seed, SHORT, method));
            Checked.atLeast(115, "studies with a plan", agreed.isPresent());
        }
    }

    @Property(tries = 15, seed = "6")
    void theSolversAgreeOnNetworksWithTransport(@ForAll @IntRange(max = 1_000_000) int seed) {
        for (String method : List.of("least-cost", "goal", "leximin")) {
            var agreed = solveWithEachSolver(new Case(Family.LINEAR_WITH_TRANSPORT, seed, SHORT, method));
            Checked.atLeast(45, "studies with a plan", agreed.isPresent());
            Checked.atLeast(28, "plans that use the pipeline", carries(agreed, "vessel-pipe"));
            Checked.atLeast(10, "plans that use the trucks", carries(agreed, "booster-fleet"));
        }
    }

    private static boolean carries(Optional<Result> result, String link) {
        return result.filter(found -> found.plan().flow(link).sum() > 1).isPresent();
    }

    /** Returns the result of HiGHS, once GLOP and the interior point have agreed with it. */
    private static Optional<Result> solveWithEachSolver(Case study) {
        var highs = solve(study, Choice.HIGHS);
        var glop = solve(study, Choice.GLOP);
        assertAgree(glop, highs);
        assertAgree(solve(study, Choice.INTERIOR), highs);
        return highs;
    }

    @Example
    void theInteriorPointSettlesAFairDealWithAVerySensitiveLevel() {
        assertThat(solveWithEachSolver(new Case(Family.LINEAR_WITH_TRANSPORT, 6070, SHORT, "leximin")))
                .isPresent();
    }

    @Property(tries = 8, seed = "3")
    void theInteriorPointAgreesWithASimplexOnLongHorizons(@ForAll @IntRange(max = 1_000_000) int seed) {
        var study = new Case(Family.LINEAR, seed, LONG, "leximin");
        var own = solve(study, Choice.INTERIOR);
        Checked.atLeast(8, "studies with a plan", own.isPresent());
        assertAgree(own, solve(study, Choice.HIGHS));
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

    /** The methods that roll need fixed sizes, so RollingTest has their random networks. Those that share gains need fallbacks, and have a test below. */
    @Provide
    Arbitrary<Method> withForesight() {
        return Arbitraries.of(StudySettings.METHODS.stream()
                        .filter(method -> !SHARING.contains(method))
                        .toList())
                .filter(method -> !method.rolls());
    }

    @Property(tries = 60, seed = "4")
    void everyPlanPassesTheAuditAndItsLedgerAddsUp(
            @ForAll @IntRange(max = 1_000_000) int seed,
            @ForAll("withForesight") Method method,
            @ForAll boolean interior) {
        var found =
                solve(new Case(Family.LOSSES, seed, SHORT, method.key()), interior ? Choice.INTERIOR : Choice.HIGHS);
        Checked.atLeast(58, "studies with a plan", found.isPresent());
        found.ifPresent(RandomNetworksTest::assertAuditedAndBalanced);
    }

    @Property(tries = 20, seed = "7")
    void everyPlanWithTransportPassesTheAuditAndItsLedgerAddsUp(
            @ForAll @IntRange(max = 1_000_000) int seed, @ForAll("withForesight") Method method) {
        var found = solve(new Case(Family.LOSSES_WITH_TRANSPORT, seed, TINY, method.key()), Choice.HIGHS);
        Checked.atLeast(20, "studies with a plan", found.isPresent());
        Checked.atLeast(14, "plans that use the pipeline", carries(found, "vessel-pipe"));
        found.ifPresent(RandomNetworksTest::assertAuditedAndBalanced);
    }

    @Property(tries = 20, seed = "8")
    void everySharingOfGainsPassesTheAuditAndItsLedgerAddsUp(@ForAll @IntRange(max = 1_000_000) int seed) {
        var sketch = Markets.goingAlone(RandomNetwork.withLosses(seed, TINY), 30);
        for (var method : SHARING) {
            // A plant of a fixed size that never pays leaves no Nash bargain, since alone it would not be built.
            var found = sketch.set("study", "method=" + method.key()).solveIfPossible();
            Checked.atLeast(50, "studies with a plan", found.isPresent());
            found.ifPresent(RandomNetworksTest::assertAuditedAndBalanced);
            found.filter(any -> method == Methods.NASH)
                    .ifPresent(result ->
                            assertThat(new Verdict(result).betterAlone()).isEmpty());
        }
    }

    private static void assertAuditedAndBalanced(Result result) {
        Stream.concat(Stream.of(result.plan()), Co2Curve.in(result).stream().map(Co2Curve.CurvePoint::plan))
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
                });
    }

    @Property(tries = 60, seed = "5")
    void nobodyCanGainUnlessOneWhoIsNoBetterOffLoses(
            @ForAll @IntRange(max = 1_000_000) int seed, @ForAll boolean interior) throws NoPlan {
        var found = solve(new Case(Family.LINEAR, seed, SHORT, "leximin"), interior ? Choice.INTERIOR : Choice.HIGHS);
        Checked.atLeast(58, "studies with a plan", found.isPresent());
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
