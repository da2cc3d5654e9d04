package entente.project;

import entente.project.component.Component;
import entente.project.contract.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project's links, filed by their ends. Every list keeps the project's order. */
public final class Wiring {
    private final List<Link> routes;
    private final Map<String, List<Link>> routesByOrigin;
    private final Map<String, List<Link>> routesByDestination;
    private final Map<String, List<Link>> linksByOwner = new HashMap<>();

    Wiring(Project project) {
        routes = project.links().stream()
                .flatMap(link -> Stream.concat(Stream.of(link), project.wayBack(link).stream()))
                .toList();
        routesByOrigin = routes.stream().collect(Collectors.groupingBy(Link::from));
        routesByDestination = routes.stream().collect(Collectors.groupingBy(Link::to));
        for (var link : project.links()) {
            Stream.of(link.from(), link.to())
                    .flatMap(end -> project.find(end, Component.class).stream())
                    .map(Component::holder)
                    .distinct()
                    .forEach(owner -> linksByOwner
                            .computeIfAbsent(owner, absent -> new ArrayList<>())
                            .add(link));
        }
    }

    /** See {@link Project#routes}. */
    List<Link> routes() {
        return routes;
    }

    public List<Link> routesFrom(Component origin) {
        return filed(routesByOrigin, origin.id());
    }

    public List<Link> routesTo(Component destination) {
        return filed(routesByDestination, destination.id());
    }

    /** The links with an end at a component that holds the goods of this actor, or of the outside market. */
    public List<Link> linksOf(String owner) {
        return filed(linksByOwner, owner);
    }

    private static List<Link> filed(Map<String, List<Link>> links, String key) {
        return Collections.unmodifiableList(links.getOrDefault(key, List.of()));
    }
}
