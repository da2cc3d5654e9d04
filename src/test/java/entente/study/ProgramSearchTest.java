package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solver;
import entente.lp.search.Accuracy;
import entente.lp.search.BigM;
import entente.lp.search.BranchAndBound;
import entente.lp.search.Exclusion;
import entente.lp.search.Relaxations;
import entente.lp.search.Solvers;
import entente.lp.search.Solvers.Choice;
import entente.lp.search.Stopped;
import entente.model.formulation.Model;
import entente.model.plan.Proof;
import entente.model.refine.PlanSearch;
import entente.text.Message;
import entente.tools.samples.Sketch;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole units, fixed costs, meters and lossy storages: the search against trying every combination. */
class ProgramSearchTest {
    private static final Map<String, Function<Model, Linear>> OBJECTIVES = new TreeMap<>(Map.of(
            "least cost", Model::totalCost,
            "highest cost", model -> model.totalCost().times(-1),
            "least CO2", Model::co2));

    private static Sketch randomSite(int seed, int steps) {
        var random = new Random(seed);
        Function<String, String> any = choices -> choices.split(" ", -1)[random.nextInt(choices.split(" ", -1).length)];
        BiFunction<Integer, Integer, double[]> numbers =
                (from, to) -> random.ints(steps, from, to).asDoubleStream().toArray();
        return Sketch.ofSteps(steps)
                .set("economics", "basis=present-value", "years=1", "repeats=1")
                .series("buy", "EUR/MWh", numbers.apply(-60, 120))
                .series("sell", "EUR/MWh", numbers.apply(-20, 90))
                .series("sun", "%", numbers.apply(0, 100))
                .series("need", "MW", numbers.apply(0, 6))
                .source("grid", "power", "price=buy", "co2=300", "limit=" + any.apply("3 8 unlimited unlimited"))
                .source(
                        "pv",
                        "power",
                        "profile=sun",
                        "size=optimised",
                        "max_size=6",
                        "unit_size=3",
                        "capex=" + any.apply("5 30"),
                        "may_spill=" + any.apply("true false"))
                .source(
                        "engine",
                        "power",
                        "price=20",
                        "co2=500",
                        "size=optimised",
                        "capex=" + any.apply("2 200"),
                        "max_size=" + any.apply("4 4 1e9"),
                        "fixed_cost=" + any.apply("10 150"))
                .junction("bus", "power")
                .storage(
                        "battery",
                        "power",
                        "size=optimised",
                        "max_size=5",
                        "capex=3",
                        "fixed_cost=" + any.apply("0 20"),
                        "charge_efficiency=0.8",
                        "discharge_efficiency=0.9",
                        "start_level=" + any.apply("free 0.5"))
                .outlet("export", "power", "price=sell", "connection=grid", "limit=" + any.apply("1 10 unlimited"))
                .demand("load", "power", "demand=need")
                .chain("grid", "bus", "battery", "bus", "export")
                .link("pv", "bus")
                .link("engine", any.apply("bus load"))
                .link("bus", "load");
    }

    /** The lowest objective over every value of the integers from this place on, and every direction. */
    private static double bruteForce(Program program, int place, List<Exclusion> pairs, Solver.Session session) {
        int integers = program.integers().size();
        if (place == integers + pairs.size()) {
            return session.solve(program, Monitor.NONE).bound();
        }
        Stream<Program> choices;
        if (place < integers) {
            int column = program.integers().get(place);
            choices = IntStream.rangeClosed((int) program.lower(column), (int) program.upper(column))
                    .mapToObj(value -> program.bounding(column, value, value));
        } else {
            var pair = pairs.get(place - integers);
            choices = Stream.of(program.bounding(pair.first(), 0, 0), program.bounding(pair.second(), 0, 0));
        }
        return choices.mapToDouble(choice -> bruteForce(choice, place + 1, pairs, session))
                .min()
                .orElseThrow();
    }

    private static double bruteForce(Model model, Program program) {
        try (var session = new Solvers(Choice.HIGHS).session()) {
            return bruteForce(program, 0, model.directions().exclusions(), session);
        }
    }

    /** The proven optimum: positive infinity for an infeasible program, and negative infinity for an unbounded one. */
    private static double optimum(Model model, Program program, Choice solver) {
        var programs = new ProgramSolver(model, new Solvers(solver));
        try {
            var solution = programs.solve(program, null, Message.NONE, Monitor.NONE);
            assertThat(programs.auditedPlan(solution).proof()).isEqualTo(Proof.OPTIMAL);
            return solution.objective();
        } catch (NoPlan noPlan) {
            return noPlan.reason() == NoPlan.Reason.UNBOUNDED ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
    }

    @Test
    void everyObjectiveOfASmallSiteReachesTheOptimumOfBruteForce() {
        int withAPlan = 0;
        for (int seed = 0; seed < Integer.getInteger("sites", 40); seed++) {
            var model = Model.of(randomSite(seed, seed % 4 == 0 ? 3 : 2).project());
            for (var objective : OBJECTIVES.entrySet()) {
                var program = model.network().minimise(objective.getValue().apply(model));
                double right = bruteForce(model, program);
                withAPlan += Double.isFinite(right) ? 1 : 0;
                for (var solver : List.of(Choice.AUTO, Choice.HIGHS, Choice.GLOP)) {
                    assertThat(optimum(model, program, solver))
                            .as("site %d, %s, %s", seed, objective.getKey(), solver)
                            .isCloseTo(right, within(Double.isFinite(right) ? 1e-4 + 2e-5 * Math.abs(right) : 0));
                }
            }
        }
        assertThat(withAPlan).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void switchesForManyStepsFindWhatBranchingOnEachStepFinds(int seed) throws Stopped {
        var model = Model.of(randomSite(seed, 7)
                .set("engine", "max_size=4")
                .set("grid", "limit=8")
                .project());
        var program = model.network().minimise(model.totalCost());
        var relaxations = Relaxations.of(new Solvers(Choice.AUTO), Monitor.NONE);
        var branched = new BranchAndBound(program, relaxations, (fixed, relaxed) -> relaxed, Accuracy.EXACT)
                .branchingOn(model.directions().exclusions(), Integer.MAX_VALUE)
                .search(PlanSearch.NOTHING_KNOWN, null);

        assertThat(branched.gap()).isZero();
        assertThat(optimum(model, program, Choice.AUTO)).isCloseTo(branched.objective(), within(0.02));
    }

    private static Sketch meter(int steps) {
        return Sketch.ofSteps(steps)
                .source("grid", "power", "price=50")
                .junction("bus", "power")
                .outlet("export", "power", "price=60", "connection=grid")
                .demand("load", "power", "demand=1")
                .chain("grid", "bus", "export")
                .link("bus", "load");
    }

    private static void assertOptimalCost(Result result, double cost) {
        assertThat(result.plan().ledger().totalCost()).isCloseTo(cost, withinPercentage(1e-3));
        assertThat(result.isOptimal()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 24, 1500})
    void meterBuysAtANegativePriceThoughTheRelaxationSellsMore(int steps) throws NoPlan {
        var sketch = meter(steps)
                .set("grid", "price=-100", "limit=5")
                .set("export", "price=20", "limit=10")
                .set("load", "demand=4")
                .source("pv", "power", "size=5")
                .link("pv", "bus");

        assertOptimalCost(sketch.solve(), -400.0 * steps);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 24, 300})
    void meterWithoutLimitsCannotSellWhatItBuys(int steps) throws NoPlan {
        assertOptimalCost(meter(steps).solve(), 50.0 * steps);
    }

    @Test
    void norCanItThroughALoopOfLinks() throws NoPlan {
        var sketch = meter(300)
                .junction("annex", "power")
                .chain("bus", "annex", "bus")
                .link("annex", "export");

        assertOptimalCost(sketch.solve(), 50.0 * 300);
    }

    @ParameterizedTest
    @CsvSource({"3,true", "30,false"})
    void meterWhoseFlowsNothingLimitsHasAPlan(int steps, boolean isProven) throws NoPlan {
        var result = meter(steps)
                .source("engine", "power", "price=70")
                .outlet("dump", "power")
                .chain("engine", "bus", "dump")
                .solve();

        assertThat(result.plan().ledger().totalCost()).isCloseTo(50.0 * steps, within(1e-3));
        assertThat(result.isOptimal()).isEqualTo(isProven);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 30})
    void plantThatSellsWithoutLimitIsStillUnbounded(int steps) {
        var sketch = meter(steps)
                .set("grid", "name=Grid")
                .source("engine", "power", "name=Engine", "price=55")
                .link("engine", "bus");

        var noPlan = catchThrowableOfType(NoPlan.class, sketch::solve);

        assertThat(noPlan.reason()).isEqualTo(NoPlan.Reason.UNBOUNDED);
        assertThat(noPlan).hasMessageContaining("Engine").hasMessageNotContaining("Grid");
    }

    private static Sketch smallLoad(double fixedCost) {
        return Sketch.ofSteps(24)
                .source("grid", "power", "price=100")
                .source(
                        "plant",
                        "power",
                        "size=optimised",
                        "capex=1000",
                        "lifetime=1",
                        "max_size=1e9",
                        "fixed_cost=" + fixedCost)
                .demand("load", "power", "demand=0.005")
                .link("grid", "load")
                .link("plant", "load");
    }

    @ParameterizedTest
    @EnumSource
    void hugeLargestSizeLetsNothingThroughAnUnbuiltPlant(Choice solver) throws NoPlan {
        var dear = smallLoad(10_000).solve(Request.PLAIN.on(solver));
        var cheap = smallLoad(1_000).solve(Request.PLAIN.on(solver));

        assertOptimalCost(dear, 12);
        assertThat(dear.plan().size("plant")).isZero();
        assertThat(cheap.plan().size("plant")).isCloseTo(0.005, within(1e-7));
    }

    @Test
    void relaxationPaysTheWholeFixedCostOfTheLargestUsefulSize() {
        var model = Model.of(smallLoad(10_000).project());
        var program = model.network().minimise(model.totalCost());
        var solver = new Solvers(Choice.AUTO);

        assertThat(solver.solve(program, Monitor.NONE).objective()).isLessThan(1);
        assertThat(solver.solve(BigM.of(program).tightened(), Monitor.NONE).objective())
                .isCloseTo(12, within(1e-6));
    }

    @Test
    void designInWhichNoPlanIsFoundStaysInTheBound() throws Stopped {
        var model = Model.of(smallLoad(1_000).project());
        var program = model.network().minimise(model.totalCost());
        int isBuilt = program.integers().get(0);
        BranchAndBound.Finisher failsIfBuilt =
                (fixed, relaxed) -> fixed.lower(isBuilt) == 1 ? Solution.without(Solution.Status.INFEASIBLE) : relaxed;

        var found = new BranchAndBound(
                        program, Relaxations.of(new Solvers(Choice.AUTO), Monitor.NONE), failsIfBuilt, Accuracy.EXACT)
                .search(PlanSearch.NOTHING_KNOWN, null);

        assertThat(found.objective()).isCloseTo(12, within(1e-6));
        assertThat(found.bound()).isCloseTo(optimum(model, program, Choice.AUTO), within(1e-6));
    }

    @Test
    void gasStorageIsBuiltThoughTheInteriorPointGivesUpEveryProgram() throws NoPlan {
        var model = Model.of(Sketch.ofSteps(4)
                .series("price", "EUR/kg", 1, 1, 90, 90)
                .source("supply", "h2", "price=price")
                .source("grid", "power", "price=50")
                .vessel("cavern", "h2", "power", "model=bands", "size=optimised", "max_size=500", "fixed_cost=1000")
                .demand("load", "h2", "demand=10")
                .chain("supply", "cavern", "load")
                .link("supply", "load")
                .link("grid", "cavern")
                .project());
        var simplex = new Solvers(Choice.HIGHS);
        Solver handingOver = (program, monitor) -> {
            monitor.handedOver();
            return simplex.solve(program, monitor);
        };

        var plan = new ProgramSolver(model, handingOver).leastCost(Monitor.NONE);

        assertThat(plan.size("cavern")).isGreaterThanOrEqualTo(20);
        assertThat(plan.ledger().totalCost()).isLessThan(50);
    }
}
