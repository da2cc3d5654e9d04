package entente.model.formulation;

import entente.lp.Label;
import entente.lp.Linear;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.lp.search.OneOf;
import entente.model.Trace;
import entente.model.accounts.Charges;
import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.model.plan.ShadowPrice;
import entente.numerics.Tolerances;
import entente.project.ContractRules;
import entente.project.Project;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Compressor;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.project.component.Junction;
import entente.project.component.Outlet;
import entente.project.component.Pipeline;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.project.component.Trucks;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.time.Horizon;
import entente.project.time.OperatingCase;
import entente.project.time.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** A checked project as a linear program, and the way back from a solution to a plan. */
public final class Model extends PlanSpace {

    private final SizingVariables sizing;
    /** One for each period and scenario. */
    private final List<OperationBlock> blocks = new ArrayList<>();

    private final Program program;
    private final ListedOrder listed;
    private final Switches switches;

    public static Model of(Project project) {
        return of(project, SettledSizes.NONE);
    }

    /** The model with these components held at these sizes. */
    public static Model of(Project project, SettledSizes settledSizes) {
        return new Model(project, new SizingVariables(project, settledSizes), false);
    }

    /** A model in which demands and storages may fall short, and surpluses may be thrown away, so that it always has a plan. */
    public static Model withShortfalls(Project project) {
        return new Model(project, new SizingVariables(project, SettledSizes.NONE), true);
    }

    /** A model for an operator who keeps so many steps of each window. Payments change nothing in its choices, so their terms are left out. */
    public static Model rolling(Project project, int keptSteps, boolean allowsShortfalls) {
        var plain = new ContractRules(project).without(Terms.OF_PAYMENT);
        var sizing = new SizingVariables(plain, SettledSizes.NONE);
        sizing.keptSteps = keptSteps;
        return new Model(plain, sizing, allowsShortfalls);
    }

    /** The periods and scenarios in the order in which a model numbers its {@linkplain entente.lp.Label#block blocks}. */
    public static List<OperatingCase> casesByBlock(Project project) {
        return project.operatingCases().stream()
                .sorted(Comparator.comparing(
                                (OperatingCase each) -> each.period().firstYear())
                        .thenComparing(OperatingCase::scenario))
                .toList();
    }

    /** The {@linkplain Label#block block} of one of the project's cases. A project with a single case has no blocks. */
    public static int blockOf(Project project, OperatingCase operatingCase) {
        return project.scenarios().isEmpty() && project.periods().size() == 1
                ? Label.SHARED
                : casesByBlock(project).indexOf(operatingCase);
    }

    private Model(Project project, SizingVariables sizing, boolean allowsShortfalls) {
        super(project, sizing.books);
        this.sizing = sizing;
        listed = new ListedOrder(project);
        var sorted = project.sortedById();
        for (var operatingCase : sorted.operatingCases()) {
            var block = new OperationBlock(sorted, operatingCase, sizing, allowsShortfalls);
            var own = block.project;
            var charges = new Charges(own);
            block.certificates.addColumns();
            for (var component : own.components()) {
                block.write(component, formulation(block, component));
                block.book(charges.of(component));
            }
            new ClaimFormulation(block).write();
            block.certificates.write();
            for (var link : own.routes()) {
                block.write(link, new LinkFormulation(block, link)::write);
                own.contractOn(link).ifPresent(contract -> {
                    block.write(link, new ContractDuties(block, contract)::write);
                    block.write(link, new ContractPayments(block, contract, !sorted.isPricedInTurns(contract))::write);
                });
            }
            own.all(Carrier.class).forEach(carrier -> block.write(carrier, new PoolFormulation(block, carrier)::write));
            own.actors().forEach(actor -> block.write(actor, new QuotaFormulation(block, actor)::write));
            sizing.books.add(block.books);
            blocks.add(block);
        }
        new BudgetFormulation(sorted, sizing.program, sizing.books).write();
        new RiskFormulation(sorted, sizing.program, sizing.books).write();
        sizing.books.bookSidePayments(sizing.program);
        program = sizing.program.minimise(Linear.ZERO);
        switches = Switches.of(blocks);
    }

    private static Runnable formulation(OperationBlock block, Component component) {
        // A switch that yields a value must name every kind, so a new one cannot be forgotten.
        return switch (component.kind()) {
            case SOURCE -> new SourceFormulation(block, (Source) component)::write;
            case DEMAND -> new DemandFormulation(block, (Demand) component)::write;
            case OUTLET -> new OutletFormulation(block, (Outlet) component)::write;
            case CONVERTER -> new ConverterFormulation(block, (Converter) component)::write;
            case CAPTURE -> new CaptureFormulation(block, (Capture) component)::write;
            case STORAGE -> new StorageFormulation(block, (Storage) component)::write;
            case GAS_STORAGE -> new GasStorageFormulation(block, (GasStorage) component)::write;
            case COMPRESSOR -> new CompressorFormulation(block, (Compressor) component)::write;
            case TRUCKS -> new TrucksFormulation(block, (Trucks) component)::write;
            case PIPELINE -> new PipelineFormulation(block, (Pipeline) component)::write;
            case JUNCTION -> new JunctionFormulation(block, (Junction) component)::write;
        };
    }

    @Override
    public ProgramBuilder network() {
        return program.extend();
    }

    @Override
    public int entries() {
        return program.entries();
    }

    /** Adds a tiny price on idle capacity and needless flows, so that a tie goes to the tidier plan. */
    @Override
    public Linear waste() {
        var idle = new Linear.Sum();
        idle.add(sizing.waste.total());
        blocks.forEach(block -> idle.add(block.waste.total(), block.share));
        return super.waste().plus(idle.total().times(priceOfWaste())).plus(preferences());
    }

    /** As if all that the plan pays for took one further needless step. */
    @Override
    public double mostFurtherWaste(Solution solution) {
        return super.mostFurtherWaste(solution)
                + priceOfWaste() * solution.magnitude(totalCost().unweighted())
                + solution.value(preferences());
    }

    private double priceOfWaste() {
        // The scenarios' programs must not change with the investment costs, or a sweep of those could reuse nothing.
        var typical = project().scenarios().isEmpty() || operatingCost().isZero() ? totalCost() : operatingCost();
        return Tolerances.TIE_BREAK * typical.typicalWeight();
    }

    private Linear preferences() {
        var sum = new Linear.Sum();
        blocks.forEach(block -> sum.add(block.preferences.total(), block.weight));
        return sum.total();
    }

    /** The program of least cost, to be solved a few steps at a time. */
    public Windows windows() {
        return new Windows(sizing, blocks, switches, program.extend().minimise(costAndWaste()));
    }

    /** The plan of an operation that went window by window. Its sizes stay as they were given, and its compressors shrink to its peaks. */
    public Plan operatedPlan(double[] values) {
        blocks.forEach(block -> new Circulation(block.project, block.flows).removeFrom(values));
        sizing.compressors.values().forEach(compressor -> program.slide(values, compressor.shrinking(0)));
        return planAt(values);
    }

    @Override
    public List<Vessel> vessels() {
        return blocks.stream().flatMap(block -> block.vessels.stream()).toList();
    }

    /** Empty, except in a model {@link #withShortfalls}. */
    public Imbalances imbalances() {
        return sizing.imbalances;
    }

    @Override
    public Directions directions() {
        return new ContractDirections(
                StorageDirections.of(
                        blocks.stream().flatMap(block -> block.opposed.stream()).toList(),
                        new Horizon.Span(0, project().horizon().steps())),
                choices());
    }

    @Override
    public Switches switches() {
        return switches;
    }

    @Override
    public Optional<CertificateCount> certificateCount() {
        return Optional.of(blocks)
                .filter(all -> all.stream().anyMatch(block -> !block.certificates.columns.isEmpty()))
                .map(all -> new CertificateCount(program, all, switches.periods()));
    }

    @Override
    public List<OneOf> choices() {
        return blocks.stream().flatMap(block -> block.choices.stream()).toList();
    }

    /** Removes flows that go round in circles, idle capacity and idle stock before reading the plan. */
    @Override
    public Plan tidyPlan(Solution solution) {
        double[] values = solution.values();
        blocks.forEach(block -> new Circulation(block.project, block.flows).removeFrom(values));
        blocks.forEach(block -> block.trims.forEach(trim -> program.slide(values, trim)));
        return planAt(values);
    }

    @Override
    public Plan plan(Solution solution) {
        return planAt(solution.values());
    }

    private Plan planAt(double[] values) {
        blocks.forEach(block -> block.corrections.forEach(correction -> correction.accept(values)));
        for (int column = 0; column < program.columns(); column++) {
            // A solver may leave a column a little below its bound of zero.
            boolean isSigned =
                    program.lower(column) < 0 || (values[column] < 0 && sizing.books.sidePayments.contains(column));
            values[column] = withoutDust(isSigned ? values[column] : Math.max(0, values[column]));
        }
        var sizes = new LinkedHashMap<String, Double>();
        sizing.sizes.forEach((id, staged) -> {
            double existing =
                    project().get(id, Component.class).size().orElseThrow().existing();
            staged.snap(values, existing, program.lower(staged.columns().get(0)) == existing);
            sizes.put(id, values[staged.last()]);
        });
        var timelines = new HashMap<Trace, Timeline>();
        double[] weights = blocks.stream().mapToDouble(block -> block.share).toArray();
        for (var trace : blocks.stream()
                .flatMap(block -> block.traces.keySet().stream())
                .distinct()
                .toList()) {
            int length = trace.length(project().horizon().steps());
            var each = new ArrayList<Timeline>();
            for (var block : blocks) {
                var rate = block.traces.getOrDefault(trace, Rate.ZERO);
                double floor = block.positiveParts.contains(trace) ? 0 : Double.NEGATIVE_INFINITY;
                each.add(Timeline.generate(
                        length,
                        step -> withoutDust(Math.max(floor, rate.at(step).valueAt(values)))));
                timelines.put(trace.in(block.operatingCase), each.get(each.size() - 1));
            }
            timelines.computeIfAbsent(trace, mean -> Timeline.mean(each, weights));
        }
        var entries = listed.entries(sizing.books.ledgerAt(values).entries());
        var plan = new Plan(project(), listed.sizes(sizes), timelines, new Ledger(project(), entries));
        // The program books a negotiated price as one sum, which belongs in part to what was not taken.
        return new ContractRules(project()).anyHas(terms -> terms.hasAny(Terms.OF_PAYMENT)) ? plan.rebooked() : plan;
    }

    private static double withoutDust(double value) {
        return Math.abs(value) < Tolerances.DUST ? 0 : value;
    }

    /** What flows along the link in each step of this period and scenario. */
    public IntFunction<Linear> flow(Link link, OperatingCase operatingCase) {
        return blocks.stream()
                .filter(block -> block.operatingCase.equals(operatingCase))
                .findFirst()
                .orElseThrow()
                .flows
                .along(link)::at;
    }

    /** For each limit that binds, by how much the objective of a solved program would fall if the limit were twice as wide, at today's rate. */
    public Map<Limit, Double> worthOfLimits(Program solved, Solution solution) {
        return new Duals(sizing, blocks, solved, solution).worthOfLimits();
    }

    /** The limits and the largest sizes whose loosening would lower the objective of a solved program. */
    public List<Limit> bindingLimits(Program solved, Solution solution) {
        return listed.limits(new Duals(sizing, blocks, solved, solution).bindingLimits());
    }

    @Override
    public List<ShadowPrice> shadowPrices(Program solved, Solution solution) {
        return listed.prices(new Duals(sizing, blocks, solved, solution).shadowPrices());
    }

    @Override
    public boolean hasIntegers() {
        return !program.integers().isEmpty();
    }
}
