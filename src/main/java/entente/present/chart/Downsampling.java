package entente.present.chart;

import entente.project.time.Horizon.Span;
import entente.project.time.Timeline;
import java.util.BitSet;

/** Chooses which steps of a long series are drawn. */
public final class Downsampling {
    private Downsampling() {}

    /** The first step, and the lowest and the highest of each of about this many stretches, so that no peak is lost. */
    public static int[] of(Timeline values, Span span, int stretches) {
        int stretch = Math.max(1, (span.to() - span.from() + stretches - 1) / stretches);
        var kept = new BitSet();
        kept.set(span.from(), span.from() < span.to());
        for (int first = span.from(); first < span.to(); first += stretch) {
            int lowest = first;
            int highest = first;
            for (int step = first; step < Math.min(span.to(), first + stretch); step++) {
                lowest = values.at(step) < values.at(lowest) ? step : lowest;
                highest = values.at(step) > values.at(highest) ? step : highest;
            }
            kept.set(lowest);
            kept.set(highest);
        }
        return kept.stream().toArray();
    }
}
