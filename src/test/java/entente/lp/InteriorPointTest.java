package entente.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.lp.Solution.Status;
import entente.lp.interior.InteriorPoint;
import entente.lp.search.Solvers;
import entente.lp.search.Solvers.Choice;
import entente.testing.Checked;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

class InteriorPointTest {
    /** Feasible at a known point, and bounded through rows, with every kind of column bound and with repeated rows. */
    private static Program randomProgram(int seed) {
        var random = new Random(seed * 0x9E3779B97F4A7C15L);
        var builder = new ProgramBuilder();
        double[] point = random.doubles(3 + random.nextInt(30), -5, 5).toArray();
        var objective = new Linear.Sum();
        for (double at : point) {
            int kind = random.nextInt(6);
            double lower = kind == 0 ? at : kind <= 2 ? at - random.nextInt(3) : Double.NEGATIVE_INFINITY;
            double upper = kind == 0 ? at : kind == 2 || kind == 3 ? at + random.nextInt(3) : Double.POSITIVE_INFINITY;
            objective.add(builder.addColumn(lower, upper), random.nextInt(7) - 3);
        }
        for (int column = 0; column < point.length; column++) {
            var next = Linear.column((column + 1) % point.length).times(0.25);
            builder.requireAtMost(Linear.column(column).plus(next), Linear.constant(20));
            builder.requireAtLeast(Linear.column(column).plus(next), Linear.constant(-20));
        }
        for (int rows = random.nextInt(point.length); rows > 0; rows--) {
            var sum = new Linear.Sum();
            for (int entries = 1 + random.nextInt(4); entries > 0; entries--) {
                sum.add(Linear.column(random.nextInt(point.length)), random.nextInt(9) - 4);
            }
            var row = sum.total();
            for (int copies = random.nextInt(8) == 0 ? 2 : 1; copies > 0; copies--) {
                switch (random.nextInt(3)) {
                    case 0 -> builder.requireEqual(row, Linear.constant(row.valueAt(point)));
                    case 1 -> builder.requireAtMost(row, Linear.constant(row.valueAt(point) + random.nextInt(3)));
                    default -> builder.requireAtLeast(row, Linear.constant(row.valueAt(point) - random.nextInt(3)));
                }
            }
        }
        return builder.minimise(objective.total());
    }

    @Property(tries = 300, seed = "1")
    void agreesWithHighsOrHandsOver(@ForAll @IntRange(max = 1_000_000) int seed) {
        var program = randomProgram(seed);
        var own = new InteriorPoint().solve(program, Monitor.NONE);
        Statistics.label("status")
                .collect(own.status())
                .coverage(share -> share.check(Status.OPTIMAL).percentage(percent -> percent >= 97));
        if (own.status() == Status.OPTIMAL) {
            double reference =
                    new Solvers(Choice.HIGHS).solve(program, Monitor.NONE).objective();
            assertThat(own.objective()).isCloseTo(reference, within(1e-5 * (1 + Math.abs(reference))));
        }
    }

    private static Solution byHighs(Program program) {
        return new Solvers(Choice.HIGHS).solve(program, Monitor.NONE);
    }

    private static Linear objectiveOf(Program program) {
        var sum = new Linear.Sum();
        IntStream.range(0, program.columns()).forEach(column -> sum.add(Linear.column(column), program.cost(column)));
        return sum.total();
    }

    @Property(tries = 200, seed = "2")
    void provesThatNoValuesBeatTheOptimumAndNeverDeniesOneThatExists(@ForAll @IntRange(max = 1_000_000) int seed) {
        var program = randomProgram(seed);
        double least = byHighs(program).objective();
        var tooLow = program.with(rows -> rows.requireAtMost(objectiveOf(program), Linear.constant(least - 0.5)));
        var justRight = program.with(rows -> rows.requireAtMost(objectiveOf(program), Linear.constant(least + 1e-7)));
        var status = new InteriorPoint().solve(tooLow, Monitor.NONE).status();
        assertThat(status).isIn(Status.INFEASIBLE, Status.FAILED);
        Checked.atLeast(150, "proofs", status == Status.INFEASIBLE);
        assertThat(new InteriorPoint().solve(justRight, Monitor.NONE).status()).isNotEqualTo(Status.INFEASIBLE);
    }

    @Property(tries = 200, seed = "3")
    void secondObjectiveOnTheOptimalFaceIsTheLexicographicOptimum(@ForAll @IntRange(max = 1_000_000) int seed) {
        // Few costs leave many optima.
        var drawn = randomProgram(seed);
        var first = drawn.costing(column -> column % 4 == 0 ? drawn.cost(column) : 0);
        var optimum = new InteriorPoint().solve(first, Monitor.NONE);
        var found = Optional.of(optimum)
                .filter(Solution::isFound)
                .map(middle -> new OptimalFace(first, middle))
                .map(face -> new InteriorPoint().solve(face.restrict(drawn, row -> true), Monitor.NONE))
                .filter(Solution::isFound);
        Checked.atLeast(185, "solved faces", found.isPresent());
        found.ifPresent(second -> {
            double least = byHighs(first).objective();
            double reference = byHighs(
                            drawn.with(rows -> rows.requireAtMost(objectiveOf(first), Linear.constant(least + 1e-9))))
                    .objective();
            assertThat(second.value(objectiveOf(first))).isCloseTo(least, within(1e-4));
            assertThat(second.objective()).isCloseTo(reference, within(1e-4 * (1 + Math.abs(reference))));
        });
    }

    @Property(tries = 100, seed = "4")
    void hintAtAnotherProgramsOptimumChangesNoAnswer(@ForAll @IntRange(max = 1_000_000) int seed) {
        var program = randomProgram(seed);
        var opposite = new InteriorPoint().solve(program.costing(column -> -program.cost(column)), Monitor.NONE);
        var own = new InteriorPoint().solve(program.startingNear(opposite, Hint.NEARLY_THE_SAME), Monitor.NONE);
        Checked.atLeast(95, "optima", own.isFound());
        if (own.isFound()) {
            double reference = byHighs(program).objective();
            assertThat(own.objective()).isCloseTo(reference, within(1e-5 * (1 + Math.abs(reference))));
        }
    }
}
