package entente.series.time;

import entente.project.time.Timeline;
import entente.series.Choices;
import entente.series.Doubt;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.cells.Cells;
import entente.text.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** A column's numbers, laid on the steps of their rows. See {@link Reading} for the parts. */
public record AlignedColumn(Timeline held, Timeline spread, int count, int missing, double sum) {
    /** The numbers are in the order of the slots' rows. */
    public static AlignedColumn of(Cells cells, Slots slots, double[] numbers, Choices choices, ReadingLog log)
            throws Doubt {
        double[] held = new double[slots.length()];
        Arrays.fill(held, Double.NaN);
        double[] spread = held.clone();
        var read = new DoubleSummaryStatistics();
        int missing = 0;
        int end = 0;
        for (int from = 0, to = 1; to <= numbers.length; to++) {
            if (to == numbers.length || slots.firsts()[to] != slots.firsts()[from]) {
                double number = to == from + 1
                        ? numbers[from]
                        : merged(cells, slots.rows()[from + 1], Arrays.copyOfRange(numbers, from, to), choices);
                int first = slots.firsts()[from];
                int span = slots.spans()[from];
                Arrays.fill(held, first, first + span, number);
                Arrays.fill(spread, first, first + span, number / span);
                missing += Math.round((float) (first - end)
                                * Math.max(1, slots.stepMinutes())
                                / Math.max(1, slots.rowMinutes()))
                        + (Double.isNaN(number) ? 1 : 0);
                if (!Double.isNaN(number)) {
                    read.accept(number);
                }
                end = first + span;
                from = to;
            }
        }
        int repeats = slots.repeats().length;
        if (repeats > 0) {
            log.note("data.did.repeats." + choices.get(Topic.REPEATS).orElse("same"), repeats);
        }
        return new AlignedColumn(Timeline.of(held), Timeline.of(spread), (int) read.getCount(), missing, read.getSum());
    }

    private static double merged(Cells cells, int row, double[] all, Choices choices) throws Doubt {
        double[] given =
                DoubleStream.of(all).filter(number -> !Double.isNaN(number)).toArray();
        if (DoubleStream.of(given).distinct().count() <= 1) {
            return given.length == 0 ? Double.NaN : given[0];
        }
        return switch (choices.get(Topic.REPEATS)
                .orElseThrow(
                        () -> cells.doubt(row, Topic.REPEATS, Text.of("data.ask.repeats"), Topic.REPEATS.keywords()))) {
            case "first" -> given[0];
            case "last" -> given[given.length - 1];
            default -> DoubleStream.of(given).average().orElseThrow();
        };
    }
}
