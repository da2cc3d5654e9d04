package entente.project.edit;

import entente.project.Ids;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Value;
import entente.text.Message;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Joins two ports, or says why they do not fit. They may be given in either order. */
public record Linking(Project project, Port giver, Port taker) {
    public static Linking between(Project project, Port first, Port second) {
        return first.gives() ? new Linking(project, first, second) : new Linking(project, second, first);
    }

    /** Joins the port to the component's port that suits it best. Empty where the component has none at all. */
    public static Optional<Linking> onto(Project project, Port port, Component component) {
        return Stream.concat(Port.of(component, !port.gives()).stream(), Port.of(component, port.gives()).stream())
                .min(Comparator.comparing((Port other) -> other.gives() == port.gives())
                        .thenComparing(other -> !other.carrier().equals(port.carrier())))
                .map(other -> between(project, port, other));
    }

    public Optional<Message> refusal() {
        if (giver.component().equals(taker.component())) {
            return Optional.of(Message.of("edit.link.itself"));
        } else if (giver.gives() == taker.gives()) {
            return Optional.of(Message.of(giver.gives() ? "edit.link.bothGive" : "edit.link.bothTake"));
        } else if (!giver.carrier().equals(taker.carrier())) {
            return Optional.of(Message.of(
                    "edit.link.wrongCarrier", name(giver), giver.flow(project), name(taker), taker.flow(project)));
        } else if (giver.isExhaust()) {
            return project.all(Capture.class).stream()
                    .filter(capture -> capture.converter().equals(giver.component()))
                    .findFirst()
                    .map(capture -> Message.of("edit.link.captured", name(giver)));
        } else if (project.find(giver.carrier(), Carrier.class).isEmpty()) {
            return Optional.of(Message.of("edit.link.noCarrier", name(giver)));
        }
        return existing().map(link -> Message.of("edit.link.exists", name(giver), name(taker)));
    }

    /** Whether the ports fit, as {@link #refusal} says, but quick where they plainly do not. */
    public boolean fits() {
        return giver.gives() != taker.gives()
                && giver.carrier().equals(taker.carrier())
                && refusal().isEmpty();
    }

    public Optional<Link> existing() {
        return project.links().stream()
                .filter(link ->
                        link.from().equals(giver.component()) && link.to().equals(taker.component()))
                .filter(link -> project.carrierOf(link).map(Carrier::id).equals(Optional.of(giver.carrier())))
                .findFirst();
    }

    /** The id of the link that {@link #made} adds, or of the capture that it attaches. */
    public String id() {
        return giver.isExhaust()
                ? taker.component()
                : Ids.fresh(stem(giver) + "-" + stem(taker), project.elements().keySet());
    }

    /** A contract goes by its two actors. */
    private String stem(Port port) {
        return Contract.arisesBetween(end(giver), end(taker)) ? end(port).holder() : port.component();
    }

    /** The project with the link. A capture passes to its converter's owner. */
    public Project made() {
        if (giver.isExhaust()) {
            return project.with(end(taker)
                    .with(Capture.CONVERTER, new Value.Word(giver.component()))
                    .with(Component.OWNER, new Value.Word(end(giver).owner())));
        }
        var link = (Link) Link.KIND
                .withDefaults(id())
                .with(Link.FROM, new Value.Word(giver.component()))
                .with(Link.TO, new Value.Word(taker.component()));
        return project.with(
                project.possibleCarriers(link).size() > 1
                        ? link.with(Link.CARRIER, new Value.Word(giver.carrier()))
                        : link);
    }

    private Component end(Port port) {
        return project.get(port.component(), Component.class);
    }

    private Message name(Port port) {
        return Names.of(project, end(port));
    }

    /** Attaches each loose capture among the ids, where its owner has just one converter that it could serve. */
    public static Project withCapturesAttached(Project project, Set<String> ids) {
        var attached = project;
        for (var capture : project.all(Capture.class)) {
            var now = attached;
            var fitting = project.all(Converter.class).stream()
                    .filter(converter ->
                            ids.contains(capture.id()) && converter.owner().equals(capture.owner()))
                    .flatMap(converter -> Port.of(converter, true).stream())
                    .map(port -> new Linking(now, port, new Port(capture.id(), Port.EXHAUST, false)))
                    .filter(Linking::fits)
                    .toList();
            attached = capture.converter().isEmpty() && fitting.size() == 1
                    ? fitting.get(0).made()
                    : attached;
        }
        return attached;
    }
}
