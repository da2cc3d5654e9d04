package entente.study.rolling;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Solution;
import entente.lp.search.Solvers;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.model.formulation.Model;
import entente.project.Project;
import entente.project.economics.Economics;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The front of life-cycle cost against income under perfect foresight, from which the search starts. It need only be near,
 * so its steps are at least an hour long, and it leaves whole numbers aside.
 */
final class ForesightSeeds {
    private static final int POINTS = 8;
    private static final double TIE_BREAK = 1e-3;
    /** What each unit of money that is not paid back in time costs. A hard limit that cannot be kept would take minutes to prove so. */
    private static final double LATE = 100;

    private final ProgramSolver programs;
    private final Model model;
    private final Linear cost;
    private final Linear operating;

    ForesightSeeds(Project project, Solvers solvers) {
        var horizon = project.horizon();
        int joined = Math.max(1, Math.min(60 / horizon.stepMinutes(), horizon.steps() / 24));
        var economics = project.economics()
                .with(Economics.BASIS, new Value.Word(Parameter.keyword(Economics.Basis.PRESENT_VALUE)));
        model = Model.of(project.with(economics)
                .with(horizon.with(Horizon.STEP_MINUTES, new Value.Amount((double) joined * horizon.stepMinutes()))
                        .with(Horizon.STEPS, new Value.Amount(Math.floorDiv(horizon.steps(), joined)))));
        programs = new ProgramSolver(model, solvers);
        cost = model.booked(category -> category.isMoney() && category.isOfBuilding());
        operating = model.operatingCost();
    }

    /** The sizes of each point that has a plan. */
    List<Map<String, Double>> find(ProgressSpan progress) throws NoPlan {
        var label = Message.of("study.stage.seeds");
        var ends = progress.part(0, 2.0 / POINTS)
                .runAll(
                        label,
                        List.<ProgressSpan.Task<Solution>>of(
                                monitor ->
                                        solve(cost.plus(operating.times(TIE_BREAK)), Double.POSITIVE_INFINITY, monitor),
                                monitor -> solve(
                                        operating.plus(cost.times(TIE_BREAK)), Double.POSITIVE_INFINITY, monitor)));
        var all = new ArrayList<>(ends);
        if (ends.stream().allMatch(end -> end.status() == Solution.Status.OPTIMAL)) {
            double least = ends.get(0).value(cost);
            double range = ends.get(1).value(cost) - least;
            // The front bends most near its cheap end.
            all.addAll(progress.part(2.0 / POINTS, 1)
                    .runAll(
                            label,
                            IntStream.range(1, range > 1e-4 * least ? POINTS - 1 : 0)
                                    .<ProgressSpan.Task<Solution>>mapToObj(point -> monitor -> solve(
                                            operating.plus(cost.times(TIE_BREAK)),
                                            least + range * Math.pow(point / (POINTS - 1.0), 2),
                                            monitor))
                                    .toList()));
        }
        return all.stream()
                .filter(solution -> solution.status() == Solution.Status.OPTIMAL)
                .map(solution -> model.plan(solution).sizes())
                .toList();
    }

    private Solution solve(Linear objective, double mostCost, Monitor monitor) throws NoPlan {
        var program = model.network();
        var late = program.addColumn(0, Double.POSITIVE_INFINITY);
        model.project()
                .study()
                .values()
                .typedNumber(SizingFrontMethod.MAX_PAYBACK)
                .ifPresent(years -> program.requireAtMost(
                        model.booked(Ledger.Category.INVESTMENT::equals)
                                .plus(operating
                                        .plus(model.booked(Ledger.Category.UPKEEP::equals))
                                        .times(years
                                                / Discounting.of(model.project())
                                                        .annuity())),
                        late));
        if (Double.isFinite(mostCost)) {
            program.requireAtMost(cost, Linear.constant(mostCost));
        }
        return programs.attempted(program.minimise(objective.plus(late.times(LATE))), monitor);
    }
}
