package entente.project.edit;

import entente.project.Assumption;
import entente.project.Ids;
import entente.project.Layout;
import entente.project.Names;
import entente.project.Project;
import entente.project.Variant;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of a network with the carriers and the series that it needs: what is copied, and what the palette offers. */
public record Fragment(Project content) {
    /** A project with a fragment in it, and the ids that its actors and components were given. */
    public record Insertion(Project project, Set<String> ids) {}

    /** The actors and the components among the ids, with the links between them. */
    public static Fragment of(Project project, Set<String> ids) {
        var chosen = Ownership.withComponents(project, ids);
        var parts = project.elements().values().stream()
                .filter(element -> element instanceof Link link
                        ? chosen.contains(link.from()) && chosen.contains(link.to())
                        : chosen.contains(element.id()) && isPlaced(element))
                .toList();
        var named = parts.stream().flatMap(References::namedBy).collect(Collectors.toSet());
        var content = Project.empty()
                .withAll(project.all(Carrier.class).stream()
                        .filter(carrier -> named.contains(carrier.id()))
                        .toList())
                .withAll(parts);
        var seriesIds =
                new ArrayList<>(parts.stream().flatMap(References::seriesOf).toList());
        for (var variant : project.variants().values()) {
            var held = content.elements();
            var own = variant.without(
                    change -> !held.containsKey(change.element()) || !parts.contains(held.get(change.element())));
            own.changes()
                    .forEach(change -> seriesIds.addAll(
                            change.value() instanceof Value.SeriesRef series ? List.of(series.id()) : List.of()));
            content = own.changes().isEmpty() ? content : content.with(own);
        }
        for (String id : seriesIds) {
            var series = project.series().get(id);
            content = series == null ? content : content.with(series);
        }
        var others = new HashSet<>(project.elements().keySet());
        others.removeAll(chosen);
        // A copy keeps the numbers that its original takes from named assumptions, as its own.
        return new Fragment(Assumption.passedOn(content).with(project.layout().without(others)));
    }

    private static boolean isPlaced(Element element) {
        return element instanceof Actor || element instanceof Component;
    }

    private List<Element> placed() {
        return content.elements().values().stream().filter(Fragment::isPlaced).toList();
    }

    public boolean isEmpty() {
        return placed().isEmpty();
    }

    /** The top left corner of its components. */
    public Layout.Spot corner() {
        return placed().stream()
                .map(element -> content.layout().spot(element.id()))
                .reduce(Layout.Spot::corner)
                .orElse(Layout.Spot.ORIGIN);
    }

    /**
     * Adds it under new ids. Carriers and series that the project already has are shared.
     *
     * @param owner for the components whose actor is not in the fragment; without it they keep theirs if it is there
     */
    public Insertion into(Project project, Layout.Spot corner, Optional<String> owner) {
        var seriesIds = new HashMap<String, String>();
        var target = withSeries(project, seriesIds);
        var ids = new HashMap<String, String>();
        target = withCarriers(target, ids);
        var parts = named(target, owner, ids);
        var spots = new HashMap<String, Layout.Spot>();
        var added = new ArrayList<Element>();
        var from = corner();
        for (var part : parts) {
            var element = References.redirected(part, ids, seriesIds);
            if (part instanceof Component component && !bringsOwner(component)) {
                element = element.with(Component.OWNER, new Value.Word(ownerIn(project, component, owner)));
            }
            if (part instanceof Capture capture && !ids.containsKey(capture.converter())) {
                element = element.with(Capture.CONVERTER, Capture.CONVERTER.fallback());
            }
            if (isPlaced(part)) {
                spots.put(
                        element.id(),
                        content.layout().spot(part.id()).plus(corner.x() - from.x(), corner.y() - from.y()));
            }
            added.add(element);
        }
        var tops = parts.stream()
                .filter(part -> part instanceof Component component ? !bringsOwner(component) : part instanceof Actor)
                .map(part -> ids.getOrDefault(part.id(), part.id()))
                .collect(Collectors.toSet());
        return new Insertion(
                withVariants(target.withAll(added).with(target.layout().with(spots)), ids, seriesIds), tops);
    }

    /** The copies differ in each variant as their originals did, where the project has that variant. */
    private Project withVariants(Project project, Map<String, String> ids, Map<String, String> seriesIds) {
        var target = project;
        for (var own : content.variants().values()) {
            var varied = own.applyTo(content);
            for (var change : own.changes()) {
                var variant = target.variants().get(own.id());
                var copy = varied.find(change.element(), Element.class)
                        .map(element -> References.redirected(element, ids, seriesIds));
                var value = copy.map(element -> element.values().byKey().get(change.parameter()));
                if (variant != null && copy.isPresent() && value.isPresent()) {
                    target = target.with(
                            variant.with(new Variant.Change(copy.get().id(), change.parameter(), value.get())));
                }
            }
        }
        return target;
    }

    private boolean bringsOwner(Component component) {
        return content.find(component.owner(), Actor.class).isPresent();
    }

    private static String ownerIn(Project project, Component component, Optional<String> owner) {
        return owner.or(() -> project.find(component.owner(), Actor.class).map(Actor::id))
                .orElse(Component.MARKET);
    }

    private Project withSeries(Project project, Map<String, String> ids) {
        var target = project;
        for (var series : content.series().values()) {
            var known = target.series();
            var placed = known.values().stream()
                    .filter(other -> other.equals(series.withId(other.id())))
                    .findFirst()
                    .orElseGet(() -> series.withId(Ids.fresh(series.id(), known.keySet())));
            ids.put(series.id(), placed.id());
            target = target.with(placed);
        }
        return target;
    }

    /** A carrier in another unit is another carrier, as the fragment's numbers would change their meaning in it. */
    private Project withCarriers(Project project, Map<String, String> ids) {
        var target = project;
        for (var carrier : content.all(Carrier.class)) {
            String apart = carrier.name() + " (" + carrier.unit() + ")";
            var alike = target.all(Carrier.class).stream()
                    .filter(other -> other.id().equals(carrier.id())
                            || other.name().equalsIgnoreCase(carrier.name())
                            || other.name().equals(apart))
                    .toList();
            var same = alike.stream()
                    .filter(other -> other.unit().equals(carrier.unit()))
                    .findFirst();
            String id = same.isPresent()
                    ? same.get().id()
                    : Ids.fresh(carrier.id(), target.elements().keySet());
            ids.put(carrier.id(), id);
            if (same.isEmpty()) {
                var added = new Carrier(id, carrier.values());
                target = target.with(alike.isEmpty() ? added : added.with(Element.NAME, new Value.Word(apart)));
            }
        }
        return target;
    }

    /** The actors, components and links, each with a name of its own among its neighbours and a new id in the map. */
    private List<Element> named(Project project, Optional<String> owner, Map<String, String> ids) {
        var taken = new HashSet<>(project.elements().keySet());
        var names = new HashMap<String, Set<String>>();
        project.actors().forEach(actor -> namesIn(names, "").add(actor.name()));
        project.components()
                .forEach(component -> namesIn(names, component.owner()).add(component.name()));
        var parts = new ArrayList<Element>();
        for (var part : Stream.concat(content.actors().stream(), content.components().stream())
                .toList()) {
            String home = "";
            if (part instanceof Component component) {
                home = bringsOwner(component)
                        ? ids.getOrDefault(component.owner(), "")
                        : ownerIn(project, component, owner);
            }
            String name = Names.fresh(part.name(), namesIn(names, home));
            namesIn(names, home).add(name);
            ids.put(
                    part.id(),
                    Ids.fresh(home.isEmpty() || home.equals(Component.MARKET) ? name : home + "-" + name, taken));
            taken.addAll(ids.values());
            var named = part.with(Element.NAME, new Value.Word(name));
            parts.add(part instanceof Actor ? named.with(Actor.COLOUR, Actor.COLOUR.fallback()) : named);
        }
        for (var link : content.links()) {
            String id = Ids.fresh(ids.get(link.from()) + "-" + ids.get(link.to()), taken);
            ids.put(link.id(), id);
            taken.add(id);
            parts.add(link);
        }
        return parts;
    }

    private static Set<String> namesIn(Map<String, Set<String>> names, String home) {
        return names.computeIfAbsent(home, key -> new HashSet<>());
    }
}
