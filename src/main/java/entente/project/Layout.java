package entente.project;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Where things stand on the canvas. No solve depends on it.
 *
 * @param spots the top left corner of each component, and for an actor that of the room inside its frame
 * @param collapsed the actors that are shown as one card
 */
public record Layout(Map<String, Spot> spots, Set<String> collapsed) {
    public static final Layout NONE = new Layout(Map.of(), Set.of());

    /** No spot is further from the origin than this, either way. */
    public static final int REACH = 1_000_000;

    public Layout {
        spots = Map.copyOf(spots);
        collapsed = Set.copyOf(collapsed);
    }

    public record Spot(int x, int y) {
        public static final Spot ORIGIN = new Spot(0, 0);

        public Spot {
            x = Math.max(-REACH, Math.min(REACH, x));
            y = Math.max(-REACH, Math.min(REACH, y));
        }

        public Spot plus(int right, int down) {
            return new Spot(x + right, y + down);
        }

        /** The top left corner of the box around both. */
        public Spot corner(Spot other) {
            return new Spot(Math.min(x, other.x), Math.min(y, other.y));
        }
    }

    public Spot spot(String id) {
        return spots.getOrDefault(id, Spot.ORIGIN);
    }

    public Layout with(Map<String, Spot> moved) {
        var all = new HashMap<>(spots);
        all.putAll(moved);
        return new Layout(all, collapsed);
    }

    public Layout collapsing(Collection<String> actors, boolean collapse) {
        var all = new HashSet<>(collapsed);
        if (collapse) {
            all.addAll(actors);
        } else {
            all.removeAll(actors);
        }
        return new Layout(spots, all);
    }

    public Layout without(Set<String> ids) {
        var kept = new HashMap<>(spots);
        kept.keySet().removeAll(ids);
        return new Layout(kept, collapsed).collapsing(ids, false);
    }
}
