package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.model.Plan;
import entente.model.Trace;
import entente.project.Capture;
import entente.project.Component;
import entente.project.Compressor;
import entente.project.Converter;
import entente.project.Demand;
import entente.project.GasStorage;
import entente.project.Junction;
import entente.project.Outlet;
import entente.project.Pipeline;
import entente.project.Project;
import entente.project.Size;
import entente.project.Source;
import entente.project.Storage;
import entente.project.Timeline;
import entente.project.Trucks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A checked project as a linear program, and the way back from a solution to a plan. */
public final class Model extends PlanSpace {
    /** The price of waste in a tie-break, as a share of a typical price. */
    private static final double WASTE_PRICE = 1e-5;

    private static final double DUST = 1e-9;
    /** A size below this is within the solvers' tolerance of none. */
    private static final double NOT_BUILT = 1e-6;

    private static final double BINDING_DUAL = 1e-7;

    private final Draft draft;
    private final Program program;
    private final Circulation circulation;

    public static Model of(Project project) {
        return new Model(new Draft(project, false));
    }

    /** The model with these components held at these sizes. */
    public static Model of(Project project, Map<String, Double> settledSizes) {
        var draft = new Draft(project, false);
        draft.settledSizes.putAll(settledSizes);
        return new Model(draft);
    }

    /** A model in which demands and storages may fall short, so that it always has a plan. */
    public static Model withShortfalls(Project project) {
        return new Model(new Draft(project, true));
    }

    private Model(Draft draft) {
        super(draft.project, draft.books);
        this.draft = draft;
        var project = draft.project;
        project.components().forEach(component -> write(draft, component));
        project.routes().forEach(link -> new LinkFormulation(draft, link).write());
        project.actors().forEach(actor -> new QuotaFormulation(draft, actor).write());
        program = draft.program.minimise(Linear.ZERO);
        circulation = new Circulation(project, draft.flows);
    }

    private static void write(Draft draft, Component component) {
        // A switch that yields a value must name every kind, so a new one cannot be forgotten.
        Runnable formulation = switch (component.kind()) {
            case SOURCE -> new SourceFormulation(draft, (Source) component)::write;
            case DEMAND -> new DemandFormulation(draft, (Demand) component)::write;
            case OUTLET -> new OutletFormulation(draft, (Outlet) component)::write;
            case CONVERTER -> new ConverterFormulation(draft, (Converter) component)::write;
            case CAPTURE -> new CaptureFormulation(draft, (Capture) component)::write;
            case STORAGE -> new StorageFormulation(draft, (Storage) component)::write;
            case GAS_STORAGE -> new GasStorageFormulation(draft, (GasStorage) component)::write;
            case COMPRESSOR -> new CompressorFormulation(draft, (Compressor) component)::write;
            case TRUCKS -> new TrucksFormulation(draft, (Trucks) component)::write;
            case PIPELINE -> new PipelineFormulation(draft, (Pipeline) component)::write;
            case JUNCTION -> new JunctionFormulation(draft, (Junction) component)::write;
        };
        formulation.run();
    }

    @Override
    public ProgramBuilder network() {
        return program.extend();
    }

    @Override
    public int entries() {
        return program.entries();
    }

    /** It also puts a tiny price on what is free but idle, so that ties go to the tidier plan. */
    @Override
    public Linear costAndWaste() {
        return super.costAndWaste()
                .plus(draft.waste.total().times(WASTE_PRICE * totalCost().typicalWeight()));
    }

    @Override
    public List<Integer> integers() {
        return List.copyOf(draft.integers);
    }

    @Override
    public List<Vessel> vessels() {
        return List.copyOf(draft.vessels);
    }

    /** The sum of a trace over the steps; zero where the model has no such trace. */
    public Linear total(Trace trace) {
        return draft.traces.getOrDefault(trace, Rate.ZERO).summed(0, draft.steps);
    }

    @Override
    public Directions directions() {
        return new StorageDirections(draft.opposed);
    }

    /** It takes out flow in circles, idle capacity and idle stock. */
    @Override
    public Plan tidyPlan(Solution solution) {
        double[] values = solution.values();
        circulation.removeFrom(values);
        draft.trims.forEach(trim -> program.slide(values, trim));
        return planAt(values);
    }

    @Override
    public Plan plan(Solution solution) {
        return planAt(solution.values());
    }

    private Plan planAt(double[] values) {
        for (int column = 0; column < program.columns(); column++) {
            values[column] = withoutDust(values[column]);
        }
        var sizes = new LinkedHashMap<String, Double>();
        draft.sizeColumns.forEach((id, column) ->
                sizes.put(id, values[column] < NOT_BUILT && program.lower(column) == 0 ? 0 : values[column]));
        var timelines = new HashMap<Trace, Timeline>();
        draft.traces.forEach((trace, rate) -> {
            int length = draft.steps + (trace.measure() == Trace.Measure.LEVEL ? 1 : 0);
            timelines.put(
                    trace,
                    Timeline.generate(length, step -> withoutDust(rate.at(step).valueAt(values))));
        });
        return new Plan(draft.project, sizes, timelines, draft.books.ledgerAt(values));
    }

    private static double withoutDust(double value) {
        return value < DUST ? 0 : value;
    }

    /** The limits and the largest sizes whose loosening would lower the objective of a solved program. */
    public List<Limit> bindingLimits(Program solved, Solution solution) {
        var binding = new ArrayList<Limit>();
        double[] reducedCosts = solved.reducedCosts(solution.duals());
        draft.sizeColumns.forEach((id, column) -> {
            var component = draft.project.get(id, Component.class);
            if (reducedCosts[column] < -BINDING_DUAL) {
                binding.add(
                        new Limit(component, component.size().orElseThrow().optimised() ? Size.MAX_SIZE : Size.SIZE));
            }
        });
        draft.limitRows.forEach((limit, rows) -> {
            if (rows.stream().anyMatch(row -> Math.abs(solution.dual(row)) > BINDING_DUAL)) {
                binding.add(limit);
            }
        });
        return binding;
    }
}
