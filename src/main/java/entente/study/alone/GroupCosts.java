package entente.study.alone;

import entente.lp.Monitor;
import entente.lp.search.Benders;
import entente.lp.search.Solvers;
import entente.model.accounts.Discounting;
import entente.model.audit.Audit;
import entente.model.formulation.Model;
import entente.numerics.Tolerances;
import entente.project.Project;
import entente.project.component.Compressor;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.study.GroupMemory;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.StudyContext;
import entente.study.Watcher;
import entente.text.Message;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** Solves for the least that a group of actors would spend on its own. A single actor is the smallest group. Threads may share it. */
public record GroupCosts(Project project, Solvers solvers, GroupMemory memory) {
    /** The share of all the money that a group moves by which its solved cost may be off. */
    private static final double NOISE = 10 * Tolerances.TARGET_GAP;

    private static final GroupMemory.Cost NO_PLAN = new GroupMemory.Cost(OptionalDouble.empty(), 0, true, 0, 0);

    public static GroupCosts of(StudyContext study) {
        return new GroupCosts(study.project(), study.solvers(), study.known().groups());
    }

    public GroupMemory.Cost of(Set<String> members, Monitor monitor) throws NoPlan {
        var known = memory.recall(project, members);
        if (known.isPresent()) {
            return known.get();
        }
        var least = NO_PLAN;
        boolean isProven = true;
        for (var choice : GroupProject.choices(project, members)) {
            var cost = solve(choice, monitor);
            isProven &= cost.isProven();
            least = cost.least().orElse(Double.POSITIVE_INFINITY)
                            < least.least().orElse(Double.POSITIVE_INFINITY)
                    ? cost
                    : least;
        }
        // A search that a stop has cut short may have missed a better plan.
        if (!isProven && monitor.stopRequested()) {
            throw NoPlan.stopped();
        }
        var cost = new GroupMemory.Cost(least.least(), least.noise(), isProven, least.co2(), least.support());
        memory.keep(project, members, cost);
        return cost;
    }

    private GroupMemory.Cost solve(Project own, Monitor monitor) throws NoPlan {
        if (own.all(Demand.class).stream().anyMatch(demand -> isCutOff(own, demand))) {
            return NO_PLAN;
        }
        if (own.components().isEmpty() || (!own.hasPeriods() && own.paymentsCancel() && standsIdle(own))) {
            return new GroupMemory.Cost(OptionalDouble.of(upkeepOfExisting(own)), 0, true, 0, 0);
        }
        var model = Model.of(own);
        try (var benders = new Benders(solvers)) {
            var cost = model.costOfActors();
            var solution = new ProgramSolver(model, solvers, Watcher.NONE, Optional.of(benders))
                    .solve(cost, Message.NONE, monitor);
            var ledger = Audit.passed(model.plan(solution)).ledger();
            double noise = NOISE
                    * Math.max(
                            solution.magnitude(cost),
                            own.horizon().steps() * cost.typicalWeight() * Tolerances.TIE_BREAK);
            double least = solution.value(cost);
            return new GroupMemory.Cost(
                    OptionalDouble.of(Math.abs(least) <= noise ? 0 : least),
                    noise,
                    solution.gap() == 0,
                    ledger.co2(),
                    ledger.publicSupport());
        } catch (NoPlan noPlan) {
            if (noPlan.reason() == NoPlan.Reason.STOPPED) {
                throw noPlan;
            }
            return NO_PLAN;
        }
    }

    private static boolean isCutOff(Project own, Demand demand) {
        return own.wiring().routesTo(demand).isEmpty()
                && !demand.hasFallback()
                && own.stages().isEmpty()
                && demand.unservedShare() < 1
                && !own.isPooled(demand)
                && own.timeline(demand, Demand.DEMAND).peak() > 0;
    }

    /**
     * Whether nothing can flow, as at a producer who has nobody to sell to. That is so if nothing takes a carrier out of the network,
     * nothing must run, no storage gains or loses stock over the horizon, and no converter feeds another.
     */
    private static boolean standsIdle(Project own) {
        var converters = own.all(Converter.class);
        var made = converters.stream()
                .flatMap(converter -> converter.outputs().stream())
                .collect(Collectors.toSet());
        return own.components().stream()
                        .noneMatch(part -> part.isSink()
                                || part instanceof Compressor
                                || (part instanceof Converter converter
                                        && converter.running().hasLimitsOfState())
                                || (part instanceof Source source && !source.maySpill())
                                || (part instanceof GasStorage vessel && vessel.compresses())
                                || part.size()
                                        .filter(size -> size.lowest() > size.existing()
                                                && size.cost().of(1)
                                                                + size.co2().of(1)
                                                        > 0)
                                        .isPresent())
                && own.stocks().stream()
                        .allMatch(stock -> stock.size().orElseThrow().lowest() == 0
                                && stock.cycle() != Storage.Cycle.NONE
                                && stock.selfDischarge() == 0
                                && !stock.losesOnRoundTrip())
                && converters.stream()
                        .flatMap(converter -> converter.inputs().stream())
                        .noneMatch(made::contains)
                && own.contracts().isEmpty();
    }

    private static double upkeepOfExisting(Project own) {
        return Discounting.of(own).yearlyFactor()
                * own.components().stream()
                        .filter(part -> !part.isOutside())
                        .flatMap(part -> part.size().stream())
                        .mapToDouble(Size::upkeepOfExisting)
                        .sum();
    }
}
