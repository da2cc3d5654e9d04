package entente.negotiation.preview;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A program that would be worth solving: the whole network, with a weighted sum of its figures as the objective.
 *
 * @param worth how much doubt it may remove, measured as a satisfaction
 */
record Probe(Vector weights, double worth) {
    /** The most useful first, and no weights twice. */
    static List<Probe> best(Stream<Probe> probes, int count) {
        var seen = new HashSet<Vector>();
        return probes.sorted(Comparator.comparingDouble(probe -> -probe.worth()))
                .filter(probe -> seen.add(probe.weights()))
                .limit(count)
                .toList();
    }
}
