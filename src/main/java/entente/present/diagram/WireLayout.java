package entente.present.diagram;

import entente.present.diagram.Diagram.Card;
import entente.present.diagram.Diagram.Frame;
import entente.present.diagram.Diagram.Tag;
import entente.present.diagram.Diagram.Wire;
import entente.project.edit.Port;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Lays all links and their price tags. One keeps its course until its ends move, or something moves near it. */
final class WireLayout {
    private static final double LEAST_CLEARANCE = 6;
    private static final double LANE = 3.5;
    private static final double HEADING_HEIGHT = 30;
    private static final int LANES = 3;
    private static final double TAG_HEIGHT = 24;
    private static final double[] TAG_SHARES = {0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78, 0.15, 0.85, 0.45, 0.55, 0.35, 0.65
    };

    /** A wire that is still to be laid. */
    record Need(Looks.Strand strand, Point2D start, Point2D end) {
        String id() {
            return strand.id();
        }

        Optional<String> price() {
            return strand.price();
        }
    }

    private Map<String, Wire> laid = Map.of();
    private Set<Rectangle2D> boxes = Set.of();

    /** The ids of the wires whose courses are makeshifts, for want of time. */
    private Set<String> unsettled = Set.of();

    boolean isSettled() {
        return unsettled.isEmpty();
    }

    /** Once the time is up, a wire keeps its old course or goes straight, until a later call has time for it. */
    List<Wire> lay(List<Need> needs, List<Frame> frames, List<Card> cards, BooleanSupplier timeIsUp) {
        var now = new HashSet<Rectangle2D>();
        frames.forEach(frame -> now.add(frame.box()));
        cards.forEach(card -> now.add(card.box()));
        var disturbed = Stream.concat(
                        now.stream().filter(box -> !boxes.contains(box)),
                        boxes.stream().filter(box -> !now.contains(box)))
                .map(box -> Boxes.grown(box, LEAST_CLEARANCE + LANES * LANE))
                .toList();
        var courses = new ArrayList<Course>();
        var tags = new HashMap<String, Tag>();
        var due = new ArrayList<Integer>();
        int urgent = 0;
        for (var need : needs) {
            var old = laid.get(need.id());
            if (old == null
                    || !old.course().start().equals(need.start())
                    || !old.course().end().equals(need.end())) {
                due.add(urgent++, courses.size());
                courses.add(Course.direct(need.start(), need.end()));
                continue;
            }
            if (unsettled.contains(need.id())
                    || (!disturbed.isEmpty() && disturbed.stream().anyMatch(old.course()::crosses))) {
                due.add(courses.size());
            }
            courses.add(old.course());
            old.tag()
                    .filter(tag -> need.price().equals(Optional.of(tag.text())))
                    .ifPresent(tag -> tags.put(need.id(), tag));
        }
        unsettled = new HashSet<>();
        for (int index : due) {
            var need = needs.get(index);
            if (timeIsUp.getAsBoolean()) {
                unsettled.add(need.id());
            } else {
                courses.set(index, route(need, frames, cards));
                tags.remove(need.id());
            }
        }
        var open = IntStream.range(0, needs.size())
                .filter(i -> needs.get(i).price().isPresent()
                        && !tags.containsKey(needs.get(i).id()))
                .toArray();
        // In the second round each tag also sees those that were placed after it.
        for (int round = 0; round < 2; round++) {
            for (int i : open) {
                var need = needs.get(i);
                String price = need.price().orElseThrow();
                tags.remove(need.id());
                tags.put(
                        need.id(),
                        unsettled.contains(need.id())
                                ? new Tag(price, tagBox(price, courses.get(i), 0.5))
                                : tag(price, courses.get(i), courses, tags.values(), now));
            }
        }
        var wires = new LinkedHashMap<String, Wire>();
        for (int i = 0; i < needs.size(); i++) {
            var need = needs.get(i);
            var course = courses.get(i);
            wires.put(
                    need.id(),
                    new Wire(
                            need.id(),
                            course,
                            2,
                            need.strand().colour(),
                            need.strand().carrier().equals(Port.EXHAUST),
                            Optional.ofNullable(tags.get(need.id())),
                            need.strand().mark()));
        }
        laid = wires;
        boxes = now;
        return List.copyOf(wires.values());
    }

    private static Rectangle2D tagBox(String price, Course course, double share) {
        double width = 14 + 7.8 * price.length();
        var centre = course.at(share);
        return new Rectangle2D(
                Math.rint(centre.getX() - width / 2), Math.rint(centre.getY() - TAG_HEIGHT / 2), width, TAG_HEIGHT);
    }

    /** It goes around other actors' frames whole, and around the headings and the cards outside those. */
    private static Course route(Need need, List<Frame> frames, List<Card> cards) {
        var obstacles = new ArrayList<Rectangle2D>();
        var shut = new HashMap<Optional<String>, List<Rectangle2D>>();
        for (var frame : frames) {
            var box = frame.box();
            if (!need.strand().owners().contains(frame.id())
                    && !box.contains(need.start())
                    && !box.contains(need.end())) {
                obstacles.add(box);
                shut.computeIfAbsent(Optional.of(frame.colour()), colour -> new ArrayList<>())
                        .add(box);
            } else {
                obstacles.add(new Rectangle2D(
                        box.getMinX() + Boxes.FRAME_MARGIN,
                        box.getMinY(),
                        box.getWidth() - 2 * Boxes.FRAME_MARGIN,
                        HEADING_HEIGHT));
            }
        }
        for (var card : cards) {
            if (shut.getOrDefault(card.face().colour(), List.of()).stream()
                    .noneMatch(frame -> frame.contains(card.box()))) {
                obstacles.add(card.box());
            }
        }
        return Router.route(
                need.start(),
                need.end(),
                obstacles,
                LEAST_CLEARANCE + LANE * Math.floorMod(need.id().hashCode(), LANES));
    }

    /** Near the middle, where it covers no other tag and no box, and as few other links as can be. */
    private static Tag tag(
            String price, Course course, List<Course> courses, Collection<Tag> tags, Set<Rectangle2D> boxes) {
        Rectangle2D best = Rectangle2D.EMPTY;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < TAG_SHARES.length && least > 0; i++) {
            var box = tagBox(price, course, TAG_SHARES[i]);
            var around = Boxes.grown(box, 3);
            // A result gives each tag a second line.
            var withTwoLines = new Rectangle2D(
                    around.getMinX() - Tag.LINE,
                    around.getMinY() - Tag.LINE,
                    around.getWidth() + 2 * Tag.LINE,
                    around.getHeight() + 2 * Tag.LINE);
            long covered = 1000
                            * tags.stream()
                                    .filter(tag -> tag.box().intersects(around))
                                    .count()
                    + 300
                            * tags.stream()
                                    .filter(other -> other.box().intersects(withTwoLines))
                                    .count()
                    + 500 * boxes.stream().filter(around::intersects).count()
                    + courses.stream().filter(other -> other.crosses(box)).count()
                    - 1;
            if (covered < least) {
                least = covered;
                best = box;
            }
        }
        return new Tag(price, best);
    }
}
