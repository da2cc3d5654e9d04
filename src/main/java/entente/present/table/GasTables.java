package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Compression;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.text.Numbers;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The figures of a gas storage in a plan. */
public final class GasTables {
    private GasTables() {}

    public static DisplayTable figures(Compression run) {
        var vessel = run.vessel;
        var rows = new ArrayList<List<Cell>>();
        BiConsumer<String, Cell> add = (key, value) -> rows.add(List.of(Cell.of(Text.of("report.gas." + key)), value));
        add.accept("volume", Cell.amount(vessel.volume(run.plan.size(vessel.id())), "m³"));
        add.accept("compressor", Cell.amount(run.plan.compressor(vessel), "kW"));
        add.accept("exactPeak", Cell.amount(run.exactPower.peak(), "kW"));
        add.accept("work", Cell.carried(run.plan.project(), run.work(), "kWh"));
        add.accept("exactWork", Cell.carried(run.plan.project(), run.exactWork(), "kWh"));
        if (run.exactWork() > 0) {
            double error = run.work() / run.exactWork() - 1;
            add.accept(
                    "error",
                    Cell.of(Numbers.percent(error, 1), 100 * error, "%")
                            .signed()
                            .stressed());
        }
        add.accept("heat", Cell.carried(run.plan.project(), run.heat(), "kWh"));
        return new DisplayTable(
                        Names.of(run.plan.project(), vessel).text(), "", DisplayTable.headings("figure", "value"), rows)
                .covering(TimeBasis.of(run.plan.project()));
    }
}
