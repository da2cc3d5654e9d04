package entente.model.plan;

import entente.model.Trace;
import entente.model.accounts.Ledger;
import entente.model.accounts.Schedule;
import entente.project.Project;
import entente.project.Stage;
import entente.project.component.Component;
import entente.project.component.GasStorage;
import entente.project.component.Size;
import entente.project.time.Period;
import java.util.ArrayList;
import java.util.List;

/**
 * What one stage adds to a component. A project without stages has one addition, at its start.
 *
 * @param part the component as it is in that stage, with that stage's costs
 * @param vintage the years from the stage's start on
 * @param size all that stands then
 * @param addedCompressor in kW, for a gas storage
 */
public record Addition(Component part, Stage stage, Period vintage, double size, double added, double addedCompressor) {
    /** A size that grows by less than this share has not grown. A blend keeps the sizes of stages in single precision. */
    public static final double ROUNDING = 1e-6;

    /** An addition is a speck if it costs less than this sum, and also less than this share of all investments. */
    private static final double SPECK_COST = 10;

    private static final double SPECK_SHARE = 1e-4;

    /** One for each stage. There are none where the size is unlimited. */
    public static List<Addition> of(Plan plan, Component component) {
        var project = plan.project();
        var chronology = project.chronology();
        var all = new ArrayList<Addition>();
        double before = component.size().map(Size::existing).orElse(0.0);
        double compressorBefore = 0;
        for (var stage : component.size().isPresent() ? chronology.stages() : List.<Stage>of()) {
            var period = chronology.firstPeriodOf(stage);
            var part = project.in(period).get(component.id(), Component.class);
            double size = plan.size(part.id(), period);
            double compressor = part instanceof GasStorage
                    ? plan.timeline(new Trace(part.id(), Trace.Measure.COMPRESSOR), period)
                            .at(0)
                    : 0;
            double added = period.isWholeLife() ? part.size().orElseThrow().added(size) : between(before, size);
            all.add(new Addition(part, stage, chronology.vintage(stage), size, added, compressor - compressorBefore));
            before = size;
            compressorBefore = compressor;
        }
        return all;
    }

    public static double between(double before, double after) {
        return after - before > ROUNDING * before ? after - before : 0;
    }

    /** All that the plan builds. A speck of a plant, which only the solver's rounding has left, is not among it. */
    public static List<Addition> builtBy(Plan plan) {
        var all = plan.project().components().stream()
                .flatMap(part -> of(plan, part).stream())
                .filter(Addition::isNew)
                .toList();
        double speck = Math.min(
                SPECK_COST,
                SPECK_SHARE * all.stream().mapToDouble(Addition::investment).sum());
        return all.stream()
                .filter(each -> each.investment() <= 0 || each.investment() >= speck)
                .toList();
    }

    /** Whether anything is built. A fixed size that costs nothing is a plant that stands already. */
    private boolean isNew() {
        return added > 0 && (investment() > 0 || (terms().optimised() && !part.isOutside()));
    }

    private Size terms() {
        return part.size().orElseThrow();
    }

    /** All that it costs, before any grant. */
    public double investment() {
        return terms().cost().of(added)
                + (part instanceof GasStorage
                        ? addedCompressor * part.values().number(GasStorage.COMPRESSOR_CAPEX)
                        : 0);
    }

    /** In one year. The first stage also bears that of whatever stood before. */
    public double upkeep() {
        return terms().upkeep() * investment() + (vintage.isWholeLife() ? terms().upkeepOfExisting() : 0);
    }

    /** The CO₂ of building it once. */
    public double embodied() {
        return terms().co2().of(added);
    }

    /** Its entry in the ledger, for one of the categories that follow from the sizes alone. */
    double entry(Ledger.Category category) {
        return switch (category) {
            case UPKEEP -> upkeep();
            case CO2_EMBODIED -> embodied();
            case GRANT -> -part.values().number(Size.GRANT) * investment();
            default -> investment();
        };
    }

    /** The years at whose end it is replaced. */
    public List<Integer> yearsReplaced(Project project) {
        return new Schedule(project, new Ledger.Heading(part.owner(), part.id(), Ledger.Category.REPLACEMENT), vintage)
                .yearsReplaced()
                .boxed()
                .toList();
    }

    /** The years at whose end its stack is replaced. */
    public List<Integer> yearsRestacked(Project project) {
        return new Schedule(project, new Ledger.Heading(part.owner(), part.id(), Ledger.Category.REPLACEMENT), vintage)
                .yearsRestacked();
    }
}
