package entente.present.diagram;

import entente.project.Layout;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.edit.Ownership;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;

/** Finds free room for what is added or given to another owner without being dragged there. */
public final class Placement {
    private static final int GAP = 20;
    private static final int STEP = 20;
    private static final int RINGS = 50;
    private static final double MOST_STRETCH = 3;

    /** The nearest first. A step down is preferred to one aside, as links run sideways. */
    private static final List<Layout.Spot> SHIFTS = IntStream.rangeClosed(-RINGS, RINGS)
            .boxed()
            .flatMap(right ->
                    IntStream.rangeClosed(-RINGS, RINGS).mapToObj(down -> new Layout.Spot(right * STEP, down * STEP)))
            .sorted(Comparator.comparingDouble(shift -> Math.hypot(shift.x(), shift.y()) - 0.1 * shift.y()))
            .toList();

    private Placement() {}

    /** Moves these actors and components together, as little as it takes for them to cover nothing else. */
    public static Project cleared(Project project, Set<String> ids) {
        var moving = Ownership.withComponents(project, ids);
        var boxes = Boxes.of(project);
        var extent = moving.stream().map(boxes::get).filter(Objects::nonNull).reduce(Boxes::union);
        if (extent.isEmpty()) {
            return project;
        }
        var owners = ids.stream()
                .flatMap(id -> project.find(id, Component.class).stream())
                .map(Component::owner)
                .collect(Collectors.toSet());
        var cards = new ArrayList<Rectangle2D>();
        var foreign = new ArrayList<Rectangle2D>();
        var stay = new ArrayList<Rectangle2D>();
        boxes.forEach((id, box) -> {
            var component = project.find(id, Component.class).filter(found -> !found.isOutside());
            if (!moving.contains(id) && !owners.contains(id)) {
                boolean isNeighbour =
                        component.isPresent() && owners.contains(component.get().owner());
                cards.add(box);
                (isNeighbour ? stay : foreign).add(box);
            }
        });
        boolean isFramed = owners.stream().anyMatch(boxes::containsKey);
        var kept = stay.stream().reduce(Boxes::union);
        Predicate<Rectangle2D> isFree = box -> cards.stream().noneMatch(Boxes.grown(box, GAP - 1)::intersects);
        Predicate<Rectangle2D> frameIsFree = box -> !isFramed
                || foreign.stream()
                        .noneMatch(Boxes.frameAround(
                                kept.map(rest -> Boxes.union(rest, box)).orElse(box))::intersects);
        double below = cards.stream().mapToDouble(Rectangle2D::getMaxY).max().orElse(0)
                + 3 * GAP
                - extent.get().getMinY();
        var shift = first(extent.get(), isFree.and(frameIsFree))
                .or(() -> first(extent.get(), isFree))
                .orElse(new Layout.Spot(0, Boxes.onGrid(below)));
        return Ownership.moved(project, ids, shift.x(), shift.y());
    }

    private static Optional<Layout.Spot> first(Rectangle2D box, Predicate<Rectangle2D> suits) {
        return SHIFTS.stream()
                .filter(shift -> suits.test(Boxes.shifted(box, shift.x(), shift.y())))
                .findFirst();
    }

    /** Another tool's positions, stretched until there is room for a frame between most neighbouring cards. */
    public static Map<String, Layout.Spot> spread(Map<String, Layout.Spot> spots) {
        double across = Boxes.CARD_WIDTH + 2.0 * (Boxes.FRAME_MARGIN + GAP);
        double down = Boxes.CARD_HEIGHT + Boxes.FRAME_HEADING + Boxes.FRAME_MARGIN + GAP;
        var all = List.copyOf(spots.values());
        double nearest = all.stream()
                .flatMapToDouble(one -> all.stream()
                        .mapToDouble(other ->
                                Math.max(Math.abs(one.x() - other.x()) / across, Math.abs(one.y() - other.y()) / down)))
                .filter(distance -> distance > 0)
                .min()
                .orElse(1);
        double stretch = Math.max(1, Math.min(MOST_STRETCH, 1 / nearest));
        var spread = new HashMap<String, Layout.Spot>();
        var used = new HashSet<Layout.Spot>();
        new TreeMap<>(spots).forEach((id, spot) -> {
            if (used.add(spot)) {
                spread.put(id, new Layout.Spot(Boxes.onGrid(stretch * spot.x()), Boxes.onGrid(stretch * spot.y())));
            }
        });
        return spread;
    }

    /** Moves aside whatever an actor's frame covers and does not own. */
    public static Project withFramesClear(Project project) {
        var placed = project;
        for (var actor : project.actors()) {
            var boxes = Boxes.of(placed);
            var frame = boxes.getOrDefault(actor.id(), Rectangle2D.EMPTY);
            for (String id : project.components().stream()
                    .map(part -> part.isOutside() ? part.id() : part.owner())
                    .distinct()
                    .toList()) {
                if (!id.equals(actor.id()) && frame.intersects(boxes.getOrDefault(id, Rectangle2D.EMPTY))) {
                    placed = cleared(placed, Set.of(id));
                }
            }
        }
        return placed;
    }

    /** Gives the components to the owner, and moves them into its frame, or out of all frames for the market. */
    public static Project rehoused(Project project, Set<String> ids, String owner) {
        var moving = Ownership.withPartners(project, ids).stream()
                .filter(id -> project.find(id, Component.class)
                        .filter(found -> !found.owner().equals(owner))
                        .isPresent())
                .collect(Collectors.toSet());
        var from = moving.stream()
                .map(project.layout()::spot)
                .reduce(Layout.Spot::corner)
                .orElse(Layout.Spot.ORIGIN);
        var to = project.find(owner, Actor.class).isPresent() ? project.layout().spot(owner) : from;
        return cleared(
                Ownership.moved(Ownership.given(project, moving, owner), moving, to.x() - from.x(), to.y() - from.y()),
                moving);
    }
}
