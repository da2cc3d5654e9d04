package entente.study.market;

import entente.lp.Label;
import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.search.Solvers;
import entente.model.Trace;
import entente.model.accounts.Discounting;
import entente.model.formulation.Model;
import entente.model.formulation.SettledSizes;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.ContractRules;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.component.Component;
import entente.project.component.ComponentKind;
import entente.project.component.Converter;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.parameter.Value;
import entente.project.time.OperatingCase;
import entente.project.time.Timeline;
import entente.study.Floors;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * What one more unit would be worth at the buyer's end of each contract, in each step and scenario, in a plan of least cost.
 *
 * <p>A junction is put at that end of every contract, and the dual of its balance is the value. Where the plan sits on a corner, the value of
 * one unit more differs from that of one unit less. Two further programs find both, by giving and by taking a little at every junction.
 */
final class MarginalValues {
    /** The share of a contract's flow that is given or taken. */
    private static final double NUDGE = 1e-4;

    /** Values count as one if the payments at both differ by less than this share. */
    private static final double SAME = 0.01;

    private record Place(String contract, OperatingCase operatingCase) {}

    private final Plan plan;
    private final Project project;
    private final ProgramSolver programs;
    private final Program program;
    private final Map<Place, int[]> rows = new HashMap<>();
    private final List<Contract> ambiguous = new ArrayList<>();
    private List<Solution> chosen = List.of();

    /** Whole units and whatever has a fixed cost keep the plan's sizes, since a margin says nothing of those. */
    MarginalValues(Plan plan, Solvers solvers) {
        this.plan = plan;
        project = plan.project();

        boolean isTwoStep = project.study().values().flag(StudySettings.TWO_STEP);
        var settled = SettledSizes.in(
                plan, part -> part.size().orElseThrow().isDiscrete() || (isTwoStep && part instanceof Converter));
        var metered = new ContractRules(project)
                .without(Terms.OF_PAYMENT)
                .chronology()
                .inEveryStage(then -> then.withPricesFixed(Contract::listedPrice));
        for (var contract : project.contracts()) {
            metered = withJunction(metered, metered.contract(contract.id()).orElseThrow());
        }
        var model = Model.of(metered, settled);
        programs = new ProgramSolver(model, solvers);
        var builder = model.network();
        project.study()
                .values()
                .typedNumber(StudySettings.CO2_CAP)
                .ifPresent(cap -> builder.requireAtMost(
                        model.co2(), Linear.constant(Math.max(cap, plan.ledger().co2()))));
        program = builder.minimise(model.totalCost());
        var cases = Model.casesByBlock(project);
        for (var contract : project.contracts()) {
            for (var each : cases) {
                int block = Model.blockOf(project, each);
                rows.put(
                        new Place(contract.id(), each),
                        program.rowsLabelled(new Label(junctionOf(contract), "", block))
                                .toArray());
            }
        }
    }

    /** No user's id can be this one. */
    private static String junctionOf(Contract contract) {
        return contract.id() + "~end";
    }

    private static Project withJunction(Project project, Contract contract) {
        var link = contract.link();
        var carrier = new Value.Word(project.carrierOf(link).orElseThrow().id());
        var junction = new Value.Word(junctionOf(contract));
        return project.withAll(List.of(
                ComponentKind.JUNCTION
                        .withDefaults(junction.text())
                        .with(Component.OWNER, new Value.Word(contract.buyer()))
                        .with(Component.CARRIER, carrier),
                link.with(Link.TO, junction).with(Link.CARRIER, carrier),
                Link.KIND
                        .withDefaults(contract.id() + "~on")
                        .with(Link.FROM, junction)
                        .with(Link.TO, new Value.Word(link.to()))
                        .with(Link.CARRIER, carrier)));
    }

    void solve(ProgressSpan progress) throws NoPlan {
        var solved = progress.runAll(
                Message.of("deal.stage.market"),
                List.<ProgressSpan.Task<Optional<Solution>>>of(
                        monitor -> Optional.of(programs.solve(program, null, Message.of("study.noLeastCost"), monitor)),
                        monitor -> nudged(NUDGE, monitor),
                        monitor -> nudged(-NUDGE, monitor)));
        var exact = solved.get(0).orElseThrow();
        var sides = solved.stream().skip(1).flatMap(Optional::stream).toList();
        double all = project.contracts().stream()
                .mapToDouble(contract -> Math.abs(payment(contract, exact)))
                .sum();
        for (var contract : project.contracts()) {
            var payments =
                    sides.stream().mapToDouble(side -> payment(contract, side)).summaryStatistics();
            double size = Math.max(Math.abs(payments.getMax()), Math.abs(payments.getMin()));
            boolean isUsed = plan.quantity(contract) > Tolerances.LEAST_BUILT_SIZE;
            if (isUsed
                    && (sides.size() < 2
                            || payments.getMax() - payments.getMin()
                                    > SAME * Math.max(size, SAME * all) + Floors.sameMoney(0))) {
                ambiguous.add(contract);
            }
        }
        chosen = ambiguous.isEmpty() || sides.isEmpty() ? List.of(exact) : sides;
    }

    /** Empty where the network cannot take so much more, or do with so much less. */
    private Optional<Solution> nudged(double share, Monitor monitor) throws NoPlan {
        var moved = program.with(builder -> {
            // Each contract gets a share of its own, so that two open values cannot cancel.
            var uneven = new SplittableRandom(1);
            for (var contract : project.sortedById().contracts()) {
                double own = share * (1 + uneven.nextDouble());
                for (var each : project.operatingCases()) {
                    var flow = flow(contract, each);
                    int[] steps = rowsOf(contract, each);
                    IntStream.range(0, steps.length)
                            .forEach(step -> builder.boundRow(steps[step], -own * flow.at(step), -own * flow.at(step)));
                }
            }
        });
        return NoPlan.ifAny(() -> programs.solve(moved, null, Message.NONE, monitor));
    }

    private Timeline flow(Contract contract, OperatingCase each) {
        return plan.timeline(new Trace(contract.id(), Trace.Measure.FLOW, each));
    }

    private int[] rowsOf(Contract contract, OperatingCase each) {
        return Objects.requireNonNull(rows.get(new Place(contract.id(), each)));
    }

    /** What the contract's buyer would pay at these duals, as the ledger counts it. */
    private double payment(Contract contract, Solution solution) {
        return project.operatingCases().stream()
                .mapToDouble(each -> {
                    var flow = flow(contract, each);
                    int[] steps = rowsOf(contract, each);
                    return IntStream.range(0, steps.length)
                            .mapToDouble(step -> solution.dual(steps[step]) * flow.at(step))
                            .sum();
                })
                .sum();
    }

    /** The first year's price in each step. Where the value is not unique, it lies halfway between its two ends. */
    Timeline prices(Contract contract, OperatingCase each) {
        int[] steps = rowsOf(contract, each);
        double factor = project.weightOf(each)
                * project.horizon().stepHours()
                * Discounting.of(project).over(each.period()).moneyFactor(contract.link());
        return Timeline.generate(
                steps.length,
                step -> chosen.stream()
                                        .mapToDouble(solution -> solution.dual(steps[step]))
                                        .average()
                                        .orElseThrow()
                                / factor
                        + 0.0);
    }

    /** The contracts in use whose value is not unique. */
    List<Contract> ambiguous() {
        return List.copyOf(ambiguous);
    }

    /** Whether the value of one unit more and that of one unit less were both found. */
    boolean hasBothEnds() {
        return chosen.size() == 2;
    }
}
