package entente.negotiation;

import java.util.Optional;

/**
 * A negotiation as it is saved: its minutes, and where it took place.
 *
 * @param variant the id of the variant that the moves lie over; empty for the base project
 * @param isOpen whether the negotiation was on the screen
 */
public record Sitting(Minutes minutes, Optional<String> variant, boolean isOpen) {
    public static final Sitting NONE = new Sitting(Minutes.NONE, Optional.empty(), false);

    /** Blank minutes give {@link #NONE}, since there is nothing to save. */
    public static Sitting of(Minutes minutes, Optional<String> variant, boolean isOpen) {
        return minutes.isBlank() ? NONE : new Sitting(minutes, variant, isOpen);
    }
}
