package entente.ui.importing;

import entente.series.Scaling;
import java.util.Optional;

/**
 * What the user wants of one column.
 *
 * @param unit as typed; empty for the file's own
 * @param number what to scale to, as typed
 */
record Pick(boolean isTaken, Destination destination, String unit, Optional<Scaling.Way> way, String number) {
    Pick taken(boolean taken) {
        return new Pick(taken, destination, unit, way, number);
    }
}
