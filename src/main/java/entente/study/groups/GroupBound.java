package entente.study.groups;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Perspective;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.model.formulation.Model;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.alone.GroupProject;
import java.util.HashMap;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An upper bound on the excess of all groups that have some given actors and lack some others.
 *
 * <p>It is the program of Fioriti and others (IEEE TEMPR, 2025), which has a yes or no for each actor, with those choices relaxed. An
 * actor who is in by a share has that share of its demands, its sizes and its limits.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody writes to the array.
record GroupBound(Worths worths, double[] gains) {
    /**
     * The solved relaxation.
     *
     * @param shares how far each actor is in
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Relaxed(double excess, double[] shares) {}

    /** Empty where no such group has a plan. The gains must not be negative. */
    Optional<Relaxed> of(long in, long out, Monitor monitor) throws NoPlan {
        long possible = worths.all & ~out;
        var open = Members.of(possible & ~in).boxed().toList();
        var project = GroupProject.loosest(worths.project, worths.idsOf(possible));
        var model = Model.of(project);
        var switches = new HashMap<String, Integer>();
        project.components().forEach(part -> switches.put(part.id(), open.indexOf(worths.placeOf(part.owner()))));
        project.actors().forEach(actor -> switches.put(actor.id(), open.indexOf(worths.placeOf(actor.id()))));
        var perspective = new Perspective(
                model.network().minimise(Linear.ZERO),
                open.size(),
                label -> switches.getOrDefault(label.element(), Perspective.ALWAYS_ON));
        var program = perspective.builder();

        var excess = new Linear.Sum();
        var count = new Linear.Sum();
        Members.of(possible).forEach(place -> {
            var cost = model.netCost(project.get(worths.actors.get(place).id(), Actor.class));
            var own = Linear.constant(worths.alone[place] - gains[place]).minus(cost);
            excess.add(open.contains(place) ? perspective.switched(own, open.indexOf(place)) : own);
            count.add(open.contains(place) ? perspective.isOn(open.indexOf(place)) : Linear.constant(1));
        });
        if (out == 0) {
            program.requireAtMost(count.total(), Linear.constant(worths.actors.size() - 1));
        }
        for (var contract : project.contracts()) {
            int seller = open.indexOf(worths.placeOf(contract.seller()));
            if (seller >= 0 && project.destination(contract.link()) instanceof Demand demand) {
                limitToSeller(model, contract, demand, perspective.isOn(seller), program);
            }
        }

        var solution = new ProgramSolver(model, worths.costs.solvers())
                .settled(program.minimise(excess.total().times(-1)), monitor);
        if (solution.status() == Solution.Status.INFEASIBLE) {
            return Optional.empty();
        }
        double[] shares = IntStream.range(0, gains.length)
                .mapToDouble(place -> !open.contains(place)
                        ? (Members.has(in, place) ? 1 : 0)
                        : solution.isFound() ? solution.value(perspective.isOn(open.indexOf(place))) : 0.5)
                .toArray();
        return Optional.of(new Relaxed(solution.isFound() ? -solution.objective() : Double.POSITIVE_INFINITY, shares));
    }

    /** Without this row, a seller with ample capacity could serve a whole demand while it is in by a tiny share. */
    private static void limitToSeller(
            Model model, Contract contract, Demand demand, Linear isIn, ProgramBuilder program) {
        var project = model.project();
        var carried = new Linear.Sum();
        for (var each : project.operatingCases()) {
            var flow = model.flow(contract.link(), each);
            IntStream.range(0, project.horizon().steps())
                    .forEach(step -> carried.add(flow.apply(step), project.shareOf(each)));
        }
        program.requireAtMost(
                carried.total(),
                isIn.times(project.timeline(demand, Demand.DEMAND).sum()));
    }
}
