package entente.lp.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Optimality;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import entente.lp.highs.Glop;
import entente.lp.highs.Highs;
import entente.lp.interior.InteriorPoint;
import entente.lp.search.Solvers.Choice;
import entente.model.formulation.Model;
import entente.numerics.Tolerances;
import entente.tools.samples.HydrogenValley;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolversTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final ProgramBuilder builder = new ProgramBuilder();
    private final Linear x = builder.addColumn(0, INFINITY);
    private final Linear y = builder.addColumn(0, INFINITY);

    /** Ten units are needed. x costs 2 and gives at most 4; y costs 5. */
    private Program meritOrder() {
        builder.requireEqual(x.plus(y), Linear.constant(10));
        builder.requireAtMost(x, Linear.constant(4));
        return builder.minimise(x.times(2).plus(y.times(5)).plus(Linear.constant(1)));
    }

    @ParameterizedTest
    @EnumSource
    void findsValuesAndDuals(Choice choice) {
        var solvers = new Solvers(choice);
        var solution = solvers.solve(meritOrder(), Monitor.NONE);
        assertThat(solution.objective()).isCloseTo(39, within(1e-6));
        assertThat(solution.values()).containsExactly(new double[] {4, 6}, within(1e-6));
        assertThat(solution.duals()).containsExactly(new double[] {5, -3}, within(1e-6));
        assertThat(solvers.tally().fallbacks()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void provesInfeasibility(Choice choice) {
        builder.requireAtLeast(x.minus(y), Linear.constant(1));
        builder.requireAtLeast(y.minus(x), Linear.constant(1));
        assertThat(new Solvers(choice).solve(builder.minimise(x), Monitor.NONE).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @EnumSource
    void provesUnboundedness(Choice choice) {
        builder.requireEqual(x, y);
        var program = builder.minimise(x.times(5).minus(y.times(6)));
        assertThat(new Solvers(choice).solve(program, Monitor.NONE).status()).isEqualTo(Status.UNBOUNDED);
        assertThat(new Solvers(choice)
                        .solve(program.endlessDirections(), Monitor.NONE)
                        .values())
                .containsExactly(new double[] {1, 1}, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void settlesAProgramWithoutColumns(Choice choice) {
        var empty = new ProgramBuilder();
        empty.requireEqual(Linear.ZERO, Linear.ZERO);
        assertThat(new Solvers(choice)
                        .solve(empty.minimise(Linear.constant(3)), Monitor.NONE)
                        .objective())
                .isEqualTo(3);
        empty.requireEqual(Linear.ZERO, Linear.constant(1));
        assertThat(new Solvers(choice)
                        .solve(empty.minimise(Linear.ZERO), Monitor.NONE)
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @EnumSource
    void stopsInTheMiddleOfALongProgram(Choice choice) {
        var model = Model.of(HydrogenValley.project(HydrogenValley.YEAR));
        var polls = new AtomicInteger();
        var solution = new Solvers(choice)
                .solve(model.network().minimise(model.totalCost()), () -> polls.incrementAndGet() > 2);
        assertThat(solution.status()).isEqualTo(Status.STOPPED);
    }

    @Test
    void glopStandsInWhereHighsDoesNotLoad() {
        assertThat(Solvers.highsOrGlop(Highs.libraryName())).isInstanceOf(Highs.class);
        var standIn = Solvers.highsOrGlop("no-such-library");
        assertThat(standIn).isInstanceOf(Glop.class);
        assertThat(new Solvers(Choice.AUTO, new InteriorPoint(), () -> standIn)
                        .solve(meritOrder(), Monitor.NONE)
                        .objective())
                .isCloseTo(39, within(1e-9));
    }

    @Test
    void countsAProgramThatTheInteriorPointHandsOver() {
        Solver givesUp = (program, monitor) -> Solution.without(Status.FAILED);
        var solvers = new Solvers(Choice.INTERIOR, givesUp, Glop::new);
        assertThat(solvers.solve(meritOrder(), Monitor.NONE).objective()).isCloseTo(39, within(1e-9));
        assertThat(solvers.tally()).isEqualTo(new Solvers.Tally(1, 1));
    }

    @Test
    void theCheckRefusesEachKindOfWrongAnswer() {
        var program = meritOrder();
        assertThat(Optimality.of(program, new double[] {4, 6}, new double[] {5, -3})
                        .isProven())
                .isTrue();
        assertThat(Optimality.of(program, new double[] {4, 5.99}, new double[] {5, -3})
                        .primalError())
                .isGreaterThan(Tolerances.FEASIBILITY);
        assertThat(Optimality.of(program, new double[] {4, 6}, new double[] {5.1, -3.1})
                        .dualError())
                .isGreaterThan(Tolerances.FEASIBILITY);
        assertThat(Optimality.of(program, new double[] {3, 7}, new double[] {5, -3})
                        .gap())
                .isGreaterThan(Tolerances.FEASIBILITY);
        assertThat(Optimality.of(program, new double[] {Double.NaN, 6}, new double[] {5, -3})
                        .isProven())
                .isFalse();
    }

    @Test
    void refusesNaNWhereItEnters() {
        assertThatThrownBy(() -> builder.requireEqual(x.times(Double.NaN), y)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> builder.addColumn(0, Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> builder.minimise(x.times(Double.NaN))).hasMessageContaining("NaN");
    }

    @Test
    void extendingAProgramLeavesItAsItWas() {
        var base = meritOrder();
        var more = base.extend();
        more.requireAtMost(x.plus(x), Linear.constant(2));
        assertThat(new Glop().solve(more.minimise(y), Monitor.NONE).objective()).isCloseTo(9, within(1e-9));
        assertThat(new Glop().solve(base, Monitor.NONE).objective()).isCloseTo(39, within(1e-9));
    }
}
