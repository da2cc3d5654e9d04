package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.model.Trace;
import entente.model.Trace.Measure;
import entente.model.accounts.Charges;
import entente.model.plan.KeptPlan;
import entente.model.plan.Plan;
import entente.model.plan.Proof;
import entente.numerics.Tolerances;
import entente.project.Project;
import entente.project.component.Ageing;
import entente.project.component.Certification;
import entente.project.component.Converter;
import entente.project.contract.Contract;
import entente.project.time.OperatingCase;
import entente.project.time.Timeline;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * The weighted means of some solved plans of one network, at the project's contract prices. Each is itself a feasible
 * plan, and the program has only one column for each plan.
 */
public final class Blends extends PlanSpace {
    private static final double SATISFACTION_SCALE = 100;

    private final List<KeptPlan> plans;
    private final LedgerExpressions books;
    private final Program program;

    public static Blends of(Project project, List<KeptPlan> plans) {
        return new Blends(project, List.copyOf(plans), new LedgerExpressions(project));
    }

    private Blends(Project project, List<KeptPlan> plans, LedgerExpressions books) {
        super(project, books);
        this.plans = plans;
        this.books = books;
        var builder = new ProgramBuilder();
        builder.addColumns(plans.size());
        builder.requireEqual(mean(plan -> 1), Linear.constant(1));

        for (int column = 0; column < plans.size(); column++) {
            for (var entry : plans.get(column).ledger().entries()) {
                books.book(
                        entry.heading(),
                        entry.operatingCase(),
                        Linear.column(column).times(entry.amount()));
            }
        }
        for (var period : project.periods()) {
            var payments = new ChargeFormulation(
                    project, new OperatingCase(period, OperatingCase.EXPECTED), 1, builder, books);
            project.contracts().stream()
                    .filter(Contract::hasOnePrice)
                    .flatMap(contract -> new Charges(project).of(contract).stream())
                    .forEach(charge -> payments.bookAtOnePrice(
                            charge, mean(plan -> plan.quantity(charge, period, project.horizon()))));
        }
        books.bookSidePayments(builder);
        program = builder.minimise(Linear.ZERO);
    }

    private Linear mean(ToDoubleFunction<KeptPlan> figure) {
        var sum = new Linear.Sum();
        for (int column = 0; column < plans.size(); column++) {
            sum.add(Linear.column(column), figure.applyAsDouble(plans.get(column)));
        }
        return sum.total();
    }

    @Override
    public ProgramBuilder network() {
        return program.extend();
    }

    @Override
    public int entries() {
        return program.entries();
    }

    /** A column is a whole plan here, not one step of it. */
    @Override
    public double satisfactionScale() {
        return SATISFACTION_SCALE;
    }

    @Override
    public Directions directions() {
        return new BlendDirections(project(), plans);
    }

    @Override
    public Plan tidyPlan(Solution solution) {
        return plan(solution);
    }

    @Override
    public Plan plan(Solution solution) {
        return planAt(solution.values());
    }

    /** The first plan alone, at the listed prices. */
    public Plan first() {
        double[] values = new double[program.columns()];
        values[0] = 1;
        return of(project().withPricesFixed(Contract::listedPrice), plans).planAt(values);
    }

    private Plan planAt(double[] values) {
        var sizes = new LinkedHashMap<String, Double>();
        var sums = new HashMap<Trace, double[]>();
        int steps = project().horizon().steps();
        for (int column = 0; column < plans.size(); column++) {
            double weight = values[column];
            if (weight > Tolerances.NEGLIGIBLE_BLEND_WEIGHT) {
                plans.get(column).sizes().forEach((id, size) -> sizes.merge(id, weight * size, Double::sum));
                plans.get(column).timelines().forEach((trace, numbers) -> {
                    double[] sum = sums.computeIfAbsent(trace, absent -> new double[trace.length(steps)]);
                    for (int step = 0; step < numbers.capacity(); step++) {
                        sum[step] += weight * numbers.get(step);
                    }
                });
            } else {
                values[column] = 0;
            }
        }
        var compressors = new IdleCompression(project(), sums);
        for (var operatingCase : project().operatingCases()) {
            project()
                    .stocks()
                    .forEach(storage -> net(
                            Objects.requireNonNull(sums.get(new Trace(storage.id(), Measure.CHARGE, operatingCase))),
                            Objects.requireNonNull(
                                    sums.get(new Trace(storage.id(), Measure.DISCHARGE, operatingCase)))));
        }
        compressors.remove();
        var timelines = new HashMap<Trace, Timeline>();
        sums.forEach((trace, sum) -> timelines.put(trace, Timeline.of(sum)));
        return compressors.rebooked(new Plan(project(), sizes, timelines, books.ledgerAt(values)));
    }

    /** Where one plan fills a lossless storage and another draws on it, the blend does only the difference. */
    private static void net(double[] charge, double[] discharge) {
        for (int step = 0; step < charge.length; step++) {
            double both = Math.min(charge[step], discharge[step]);
            charge[step] -= both;
            discharge[step] -= both;
        }
    }

    @Override
    public Proof proof(double gap) {
        return new Proof(Proof.Kind.PREVIEW, gap);
    }

    /** Whether a converter has a state, a curve, a CO₂ limit or an age that the mean of two plans would not keep. */
    public static boolean hasKinkedPlant(Project project) {
        return project.periods().stream()
                .flatMap(period -> project.in(period).all(Converter.class).stream())
                .anyMatch(converter -> converter.running().hasKink()
                        || converter.isSet(Certification.CO2_LIMIT)
                        || new Ageing(converter).applies());
    }

    /** The plans that must be left out of a blend with these weights for it to be a plan itself. Empty if it is one already. */
    public static BitSet clashing(Project project, List<KeptPlan> plans, double[] weights) {
        return new BlendDirections(project, plans).clashing(weights);
    }
}
