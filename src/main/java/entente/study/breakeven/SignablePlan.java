package entente.study.breakeven;

import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.lp.search.Solvers;
import entente.model.accounts.TimeBasis;
import entente.model.formulation.Model;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Value;
import entente.study.Floors;
import entente.study.Known;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.Request;
import entente.study.Result;
import entente.study.StudyContext;
import entente.study.Watcher;
import entente.study.alone.Alone;
import entente.study.alone.GroupCosts;
import entente.study.methods.Methods;
import entente.study.methods.Study;
import entente.study.scales.ActorScales;
import entente.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for a plan that keeps every actor at its walk-away value, within the red lines and the least quantities and savings. */
final class SignablePlan {
    private final Project project;
    private final List<Condition> conditions;
    private final Request request;
    private final Watcher watcher;
    private final Model model;
    private final ProgramSolver programs;
    private final ProgressSpan progress;
    private final List<Linear> margins = new ArrayList<>();
    private Map<Actor, Double> incomes = Map.of();
    private Optional<Floors> floors = Optional.empty();
    private double lack;
    private boolean lacksWalkAway;

    SignablePlan(Project drawn, List<Condition> conditions, Request request, Watcher watcher) throws NoPlan {
        project = drawn.study().method().givesDeal()
                ? drawn
                : drawn.with(drawn.study().asking(Methods.LEAST_COST));
        this.conditions = conditions;
        this.request = request;
        this.watcher = watcher;
        model = Study.modelOf(project, request.solver(), watcher);
        programs = new ProgramSolver(model, new Solvers(request.solver()));
        progress = ProgressSpan.of(watcher, model).part(0, 0);
    }

    /** It throws where no plan meets the red lines and the conditions, whoever signs. */
    void find() throws NoPlan {
        programs.checkRedLines(progress);
        // Any typed target spares the solves for the targets, which play no part here.
        var untargeted = project.withAll(project.actors().stream()
                .map(actor -> actor.with(Actor.TARGET, new Value.Amount(0)))
                .toList());
        var ends = ActorScales.of(
                new StudyContext(
                        Study.modelOf(untargeted, request.solver(), watcher), request, watcher, Optional.empty()),
                progress);
        lacksWalkAway = ends.walkAways().size() < project.actors().size();
        if (lacksWalkAway) {
            throw ends.lacks();
        }
        incomes = Floors.incomesAt(project, ends.walkAways());
        for (var condition : conditions) {
            addMargin(condition);
        }
        floors = progress.run(
                Message.of("deal.stage.signable"), monitor -> Floors.within(program(), programs, incomes, monitor));
        if (floors.isEmpty()) {
            lack = progress.run(
                            Message.of("deal.stage.signable"),
                            monitor -> Floors.leastMiss(program(), programs, incomes, monitor))
                    .objective();
        }
    }

    private void addMargin(Condition condition) throws NoPlan {
        var yearly = new TimeBasis(project, true);
        if (condition instanceof Condition.Quantity least) {
            var carried = new Linear.Sum();
            for (var each : project.operatingCases()) {
                var flow = model.flow(project.get(least.link(), Link.class), each);
                IntStream.range(0, project.horizon().steps())
                        .forEach(step -> carried.add(
                                flow.apply(step),
                                project.shareOf(each) * project.horizon().stepHours()));
            }
            margins.add(carried.total().minus(Linear.constant(least.perYear() / yearly.amount(1))));
        } else if (condition instanceof Condition.Co2Saving saving) {
            var alone = Alone.of(
                    new GroupCosts(
                            project,
                            new Solvers(request.solver()),
                            request.known().orElseGet(Known::nothing).groups()),
                    progress);
            var apart = alone.apart()
                    .orElseThrow(() ->
                            new NoPlan(NoPlan.Reason.UNDEFINED, List.of(Message.of("invest.support.aloneUnknown"))));
            margins.add(Linear.constant(apart.co2() - saving.perYear() / yearly.co2(1))
                    .minus(model.co2()));
        }
    }

    private ProgramBuilder program() {
        var program = model.withSidePayments(programs.withinRedLines());
        margins.forEach(margin -> program.requireAtLeast(margin, Linear.ZERO));
        return program;
    }

    /** The least money that the actors lack in all. It is zero where a plan suits them. */
    double lack() {
        return lack;
    }

    boolean lacksWalkAway() {
        return lacksWalkAway;
    }

    /** The cheapest of the plans that suit all. One must have been found. */
    Result cheapest() throws NoPlan {
        var program = program();
        floors.orElseThrow().writeTo(program);
        var solution = progress.run(
                Message.of("study.stage.leastCost"),
                monitor -> programs.solve(
                        program.minimise(model.costAndWaste()),
                        floors.orElseThrow().start(),
                        Message.of("study.noLeastCost"),
                        monitor));
        return Result.of(
                programs.auditedPlan(solution),
                new StudyContext(model, request, watcher, Optional.empty()).statistics());
    }
}
