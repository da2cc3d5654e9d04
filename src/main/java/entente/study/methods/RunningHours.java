package entente.study.methods;

import entente.lp.Solution;
import entente.lp.search.Solvers;
import entente.model.Trace;
import entente.model.formulation.Model;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Aged;
import entente.project.ContractRules;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Ageing;
import entente.project.component.Converter;
import entente.project.contract.Terms;
import entente.project.time.Horizon;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.Watcher;
import entente.text.Message;
import entente.text.Phrases;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the running hours of the converters that age, by a first solve of least cost with new stacks. */
final class RunningHours {
    /** Hours that differ by more than this share are worth a note. */
    private static final double NOTABLE = 0.1;

    private RunningHours() {}

    /** The project with those hours, and the yields that follow. A project that has them already stays as it is. */
    static Project settled(Project project, Solvers.Choice solver, Watcher watcher) throws NoPlan {
        if (!Aged.isUnsettled(project)) {
            return project;
        }
        watcher.progress(Message.of("plant.stage.hours"), 0);
        var model = Model.of(new ContractRules(project).without(Terms.OF_PAYMENT));
        var programs = new ProgramSolver(model, new Solvers(solver));
        var first = programs.attempted(model.network().minimise(model.costAndWaste()), watcher::stopRequested);
        var plan = Optional.of(first).filter(Solution::isFound).map(model::plan);
        return Aged.withYields(project.withAll(project.all(Converter.class).stream()
                .map(Ageing::new)
                .filter(Ageing::applies)
                .map(ageing -> ageing.withHours(hours(project, plan, ageing.converter())))
                .toList()));
    }

    /** One that the first solve leaves idle, or that has no first plan, is taken to run all the time. */
    private static SortedMap<Integer, Long> hours(Project project, Optional<Plan> plan, Converter converter) {
        var hours = new TreeMap<Integer, Long>();
        project.periods()
                .forEach(period -> hours.put(
                        period.firstYear(),
                        plan.map(found -> hoursIn(found.in(period), converter)).orElse(0L)));
        if (hours.values().stream().allMatch(each -> each == 0)) {
            hours.replaceAll((year, none) ->
                    project.chronology().serviceOf(converter).contains(year) ? (long) Horizon.HOURS_IN_A_YEAR : 0);
        }
        return hours;
    }

    /** The hours a year in which it gives more than half of what its minimum load would. */
    private static long hoursIn(Plan plan, Converter converter) {
        var project = plan.project();
        var own = project.get(converter.id(), Converter.class);
        var points = own.running().points();
        double least = Tolerances.LEAST_BUILT_SIZE
                + plan.size(own.id())
                        * Math.max(
                                points.get(0).output() / 2,
                                1e-3 * points.get(points.size() - 1).output());
        var outputs = project.wiring().routesFrom(own).stream()
                .filter(link -> project.carrierOf(link).orElseThrow().id().equals(own.output()))
                .toList();
        double share = project.operatingCases().stream()
                .mapToDouble(each -> {
                    var flows = outputs.stream()
                            .map(link -> plan.timeline(new Trace(link.id(), Trace.Measure.FLOW, each)))
                            .toList();
                    return project.weightOf(each)
                            * IntStream.range(0, project.horizon().steps())
                                    .filter(step -> flows.stream()
                                                    .mapToDouble(flow -> flow.at(step))
                                                    .sum()
                                            > least)
                                    .count()
                            / project.horizon().steps();
                })
                .sum();
        return Math.round(
                share * project.horizon().hours() * project.economics().repeats(project.horizon()));
    }

    /** One sentence for each converter that the plan runs for clearly other hours than its ageing takes. */
    static List<Message> doubts(Plan plan) {
        var project = plan.project();
        return project.all(Converter.class).stream()
                .filter(converter -> new Ageing(converter).isSettled() && plan.size(converter.id()) > 0)
                .flatMap(converter -> {
                    double taken = project.periods().stream()
                            .mapToDouble(period ->
                                    project.shareOf(period) * new Ageing(converter).hoursIn(period.firstYear()))
                            .sum();
                    double run = project.periods().stream()
                            .mapToDouble(period -> project.shareOf(period) * hoursIn(plan.in(period), converter))
                            .sum();
                    return Math.abs(run - taken) <= NOTABLE * taken
                            ? Stream.<Message>empty()
                            : Stream.of(Message.of(
                                    "plant.note.otherHours",
                                    Names.of(project, converter),
                                    Phrases.rounded(run),
                                    Phrases.rounded(taken)));
                })
                .toList();
    }
}
