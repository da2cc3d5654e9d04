package entente.study.rolling;

import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.search.Solvers;
import entente.model.Trace;
import entente.model.audit.Audit;
import entente.model.formulation.Imbalances;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.ContractRules;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.component.Storage;
import entente.project.contract.Actor;
import entente.project.contract.Terms;
import entente.project.economics.Economics;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.study.NoPlan;
import entente.study.Result;
import entente.study.explain.ImbalanceWords;
import entente.text.Message;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Explains a window that cannot be served, and keeps the days before its first shortfall or surplus. */
final class RollingInfeasibility {

    private final Project project;
    private final Solvers solvers;
    private final RollingHorizon lenient;

    RollingInfeasibility(Project project, Solvers solvers) {
        this.project = project;
        this.solvers = solvers;
        lenient = new RollingHorizon(project, solvers, true);
    }

    NoPlan explain(RollingHorizon.RollingState state, Monitor monitor) throws NoPlan {
        var windows = lenient.windows;
        var imbalances = windows.imbalances();
        double[] values = new double[windows.program.columns()];
        int[] ordinary = IntStream.range(0, values.length)
                .filter(column -> !imbalances.contains(column))
                .toArray();
        IntStream.range(0, ordinary.length).forEach(column -> values[ordinary[column]] = state.values()[column]);
        var span = lenient.window(state.reached());
        var horizon = project.horizon();
        if (!serveAsWellAsPossible(span, values, monitor)) {
            return new NoPlan(
                    NoPlan.Reason.INFEASIBLE,
                    List.of(
                            Message.of("study.windowFails", day(span.from()), horizon.describe(span.from())),
                            Message.of("study.rollingRemedy")));
        }
        int first = IntStream.of(windows.columns(span))
                .filter(column -> imbalances.contains(column) && values[column] > Tolerances.NEGLIGIBLE_AMOUNT)
                .map(windows.program::columnStep)
                .min()
                .orElse(span.from());
        int kept = first / lenient.keep() * lenient.keep();
        var plan = lenient.plan(values);
        var words = new ImbalanceWords(plan);
        var sentences = new ArrayList<>(List.of(Message.of("study.windowFails", day(first), horizon.describe(first))));
        sentences.addAll(words.shortfalls());
        sentences.addAll(words.unmetDuties());
        sentences.addAll(words.stiffPlants());
        sentences.addAll(words.surpluses());
        if (!words.surpluses().isEmpty()) {
            sentences.add(Message.of("study.drain"));
        }
        sentences.add(Message.of("study.rollingRemedy"));
        if (kept == 0) {
            return new NoPlan(NoPlan.Reason.INFEASIBLE, sentences);
        }
        sentences.add(Message.of("study.keptUntil", horizon.describe(kept)));
        return NoPlan.keeping(
                sentences, Result.of(Audit.passed(beginning(plan, kept)), new Result.Statistics(solvers.tally(), 0)));
    }

    /** Solves the window for the least shortfall, then the least surplus, then the least cost. Returns whether it has a solution. */
    private boolean serveAsWellAsPossible(Horizon.Span span, double[] values, Monitor monitor) throws NoPlan {
        var windows = lenient.windows;
        int[] columns = windows.columns(span);
        var held = new HashMap<Integer, Double>();
        UnaryOperator<Program> holding =
                program -> program.with(rows -> held.forEach((place, most) -> rows.bound(place, 0, most)));
        try (var session = solvers.session()) {
            for (var round : Imbalances.Round.values()) {
                // An imbalance costs a little less the later it comes, so that as many days as can be are served.
                IntToDoubleFunction penalty = place -> windows.imbalances().weight(columns[place], round)
                        * (2
                                - (windows.program.columnStep(columns[place]) - span.from())
                                        / (double) (span.to() - span.from()));
                if (!lenient.serve(
                        span, program -> holding.apply(program).costing(penalty), values, session, monitor)) {
                    return false;
                }
                IntStream.range(0, columns.length)
                        .filter(place -> penalty.applyAsDouble(place) > 0)
                        .forEach(place -> held.put(place, Math.max(0, values[columns[place]])));
            }
            lenient.serve(span, holding, values, session, monitor);
            return true;
        }
    }

    /** Counted from 1. */
    private long day(int step) {
        var horizon = project.horizon();
        return 1
                + ChronoUnit.DAYS.between(
                        LocalDate.ofInstant(horizon.start(), horizon.zone()),
                        LocalDate.ofInstant(horizon.startOf(step), horizon.zone()));
    }

    /** The first steps as a plan of their own, free of the rules that only the whole horizon has to keep. */
    private Plan beginning(Plan plan, int steps) {
        var part = plan.within(new Horizon.Span(0, steps));
        var economics = project.economics();
        // The kept steps alone now stand for each year, so they repeat more often than the whole horizon did.
        double repeats =
                economics.repeats(project.horizon()) * project.horizon().steps() / steps;
        var free = part.project()
                .with(
                        economics.isSet(Economics.REPEATS)
                                ? economics.with(Economics.REPEATS, new Value.Amount(repeats))
                                : economics);
        for (var element : project.elements().values()) {
            if (element instanceof Component component && component.stock().isPresent()) {
                free = free.with(element.id(), Storage.CYCLE, new Value.Word(Parameter.NONE));
            }
            if (element instanceof Actor actor && actor.quotaPeriod() != Horizon.Interval.STEP) {
                free = free.with(element.id(), Actor.QUOTA, Actor.QUOTA.fallback());
            }
            if ((element instanceof Demand || element instanceof Carrier)
                    && element.values().number(Demand.UNSERVED_SHARE) > 0) {
                free = free.with(element.id(), Demand.UNSERVED_SHARE, new Value.Amount(1));
            }
        }
        free = new ContractRules(free).without(List.of(Terms.MIN_QUANTITY, Terms.MAX_QUANTITY));
        var timelines = new HashMap<>(part.timelines());
        timelines
                .keySet()
                .removeIf(trace ->
                        trace.measure() == Trace.Measure.SHORTFALL || trace.measure() == Trace.Measure.SURPLUS);
        return new Plan(free, part.sizes(), timelines, part.ledger()).rebooked();
    }
}
