package entente.model.formulation;

import entente.lp.ColumnRange;
import entente.lp.Label;
import entente.lp.Linear;
import entente.lp.Program;
import entente.model.plan.KeptPlan;
import entente.project.Project;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** What the contracts carry, as expressions of a model's columns. With them one model serves for any contract prices. */
public final class ContractQuantities {
    private ContractQuantities() {}

    /** By {@link KeptPlan#key}, the quantity over the horizon, expected over any scenarios. The program is the model's own. */
    public static Map<String, Linear> of(Project project, Program program) {
        var firstColumns = new HashMap<Label, Integer>();
        for (int column = 0; column < program.columns(); column++) {
            if (program.columnStep(column) == 0) {
                firstColumns.putIfAbsent(program.columnLabel(column), column);
            }
        }
        var horizon = project.horizon();
        var cases = Model.casesByBlock(project);
        var quantities = new HashMap<String, Linear>();
        for (var each : cases) {
            int block = Model.blockOf(project, each);
            BiFunction<String, String, ColumnRange> columns = (id, role) -> new ColumnRange(
                    Objects.requireNonNull(firstColumns.get(new Label(id, role, block)), id), horizon.steps());
            var flows = new Flows(
                    project.in(each),
                    link -> columns.apply(link.id(), "flow"),
                    converter -> RunningColumns.add(converter, role -> columns.apply(converter.id(), role)),
                    (converter, carrier) -> Rate.ZERO);
            for (var contract : project.contracts()) {
                var carried = flows.along(contract.link()).summed(0, horizon.steps());
                quantities.merge(
                        KeptPlan.key(contract.id(), each.period()),
                        carried.times(project.weightOf(each) * horizon.stepHours()),
                        Linear::plus);
            }
        }
        return quantities;
    }
}
