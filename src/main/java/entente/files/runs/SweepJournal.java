package entente.files.runs;

import com.fasterxml.jackson.databind.JsonNode;
import entente.project.check.BadInput;
import entente.study.sweep.Sweep;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Saves the points of a running sweep as they end. After a write has failed, it holds the points in memory and tries
 * the whole file again at the end, so a disk that was full for a while loses nothing. One thread at a time may use it.
 */
public final class SweepJournal {
    private final SweepFile file;
    private final Sweep sweep;
    private final Consumer<BadInput> onFailure;
    private final SortedMap<Integer, JsonNode> points;
    private Optional<BadInput> failure = Optional.empty();

    /** The listener hears of the first point that cannot be added to the file. */
    public SweepJournal(SweepFile file, SweepRecord known, Consumer<BadInput> onFailure) {
        this.file = file;
        this.onFailure = onFailure;
        sweep = known.sweep();
        points = new TreeMap<>(known.points());
    }

    /** Makes the file ready, and takes up the points that it has. Returns why that could not be done. */
    public Optional<BadInput> open() {
        try {
            points.putAll(file.with(record()).points());
            file.write(record());
            failure = Optional.empty();
        } catch (BadInput refused) {
            failure = Optional.of(refused);
        }
        return failure;
    }

    public void add(int point, JsonNode outcome) {
        points.put(point, outcome);
        try {
            if (failure.isEmpty()) {
                file.append(outcome);
            }
        } catch (BadInput refused) {
            failure = Optional.of(refused);
            onFailure.accept(refused);
        }
    }

    /** Returns why the file lacks points, if a last try does not bring it up to date. */
    public Optional<BadInput> finish() {
        return failure.isEmpty() ? failure : open();
    }

    /** All points, saved or not. */
    public SweepRecord record() {
        return new SweepRecord(sweep, points);
    }
}
