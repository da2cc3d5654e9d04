package entente.project.check;

import entente.project.Project;
import entente.project.component.GasStorage;
import entente.project.component.PressureBands;
import entente.project.parameter.Range;
import entente.text.Message;
import entente.text.Phrases;
import java.util.List;

/** Checks a gas storage's pressures, its bands and its carriers. */
record GasStorageChecks(Project project, Problems problems, GasStorage vessel) {
    void run() {
        if (problems.concern(vessel)) {
            return;
        }
        double lowest = vessel.lowestPressure();
        double highest = vessel.highestPressure();
        if (lowest >= highest) {
            problems.error(vessel, GasStorage.MIN_PRESSURE, Message.of("check.gas.crossed", bar(lowest), bar(highest)));
            return;
        }
        vessel.values().typedNumber(GasStorage.START_PRESSURE).ifPresent(start -> {
            if (start < lowest || start > highest) {
                problems.error(
                        vessel,
                        GasStorage.START_PRESSURE,
                        Message.of("check.gas.start", bar(start), bar(lowest), bar(highest)));
            }
        });
        if (vessel.model() == GasStorage.WorkModel.BANDS) {
            PressureBands.read(vessel.values().text(GasStorage.BANDS)).ifPresent(this::checkBands);
        }
        var compressor = new CompressorChecks(project, problems, vessel);
        compressor.checkCarriers(List.of(GasStorage.POWER, GasStorage.HEAT));
        if (vessel.compresses()) {
            compressor.checkSupply("check.gas.noPower");
        }
    }

    static Message bar(double pressure) {
        return Phrases.exactWithUnit(pressure, "bar");
    }

    private void checkBands(List<Range> items) {
        for (int i = 0; i < items.size(); i++) {
            var item = items.get(i);
            var before = items.get(Math.max(0, i - 1));
            if (item.lowest() > item.highest()) {
                fault("unordered", item.highest(), item.lowest());
            } else if (i > 0 && item.lowest() <= before.lowest()) {
                fault("unordered", item.lowest(), before.lowest());
            } else if (i > 0 && item.lowest() < before.highest()) {
                fault("overlap", item.lowest(), before.highest());
            } else if (i > 0
                    && item.lowest() > before.highest()
                    && before.lowest() < before.highest()
                    && item.lowest() < item.highest()) {
                fault("gap", before.highest(), item.lowest());
            } else if (item.lowest() < vessel.lowestPressure() || item.highest() > vessel.highestPressure()) {
                fault("outside", vessel.lowestPressure(), vessel.highestPressure());
            }
        }
    }

    private void fault(String key, double first, double second) {
        problems.error(vessel, GasStorage.BANDS, Message.of("check.gas.bands." + key, bar(first), bar(second)));
    }
}
