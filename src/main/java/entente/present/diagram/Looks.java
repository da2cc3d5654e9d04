package entente.present.diagram;

import entente.present.chart.Palette;
import entente.present.diagram.Diagram.Face;
import entente.present.diagram.Diagram.Socket;
import entente.project.Absence;
import entente.project.Project;
import entente.project.check.Problem;
import entente.project.check.Problem.Severity;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.GasStorage;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.edit.Port;
import entente.project.parameter.Element;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that a diagram shows apart from places: words, colours, ports and marks. A move leaves it as it is. */
final class Looks {
    /** A wire between two components, with the owners of both. */
    record Strand(
            String id,
            String from,
            String to,
            List<String> owners,
            String carrier,
            Optional<String> colour,
            Optional<String> price,
            Optional<Severity> mark) {}

    /** By the id of each component, and of each actor as it looks when collapsed. */
    final Map<String, Face> faces = new LinkedHashMap<>();

    final List<Strand> strands = new ArrayList<>();
    /** What is switched off, what depends on that, and the links whose limit is zero. */
    final Set<String> faded = new HashSet<>();

    private final Map<String, Severity> marks = new HashMap<>();

    private final Project project;
    private final List<Problem> problems;
    private final Map<String, String> colours;

    /** By an element's id: what its caption was made from, and the caption. */
    private final Map<String, Map.Entry<Object, String>> captions = new HashMap<>();

    Looks(Project project, List<Problem> problems, Optional<Looks> earlier) {
        this.project = project;
        this.problems = problems;
        colours = Palette.all(project);
        faded.addAll(Absence.in(project));
        for (var problem : problems) {
            int dot = problem.place().indexOf('.');
            marks.merge(
                    dot < 0 ? problem.place() : problem.place().substring(0, dot),
                    problem.severity(),
                    BinaryOperator.minBy(Comparator.naturalOrder()));
        }
        var known = earlier.filter(old -> context(old.project).equals(context(project)))
                .map(old -> old.captions)
                .orElse(Map.of());
        var words = new Captions(project);
        var byOwner = project.components().stream().collect(Collectors.groupingBy(Component::owner));
        project.actors().forEach(actor -> addFace(actor, byOwner.getOrDefault(actor.id(), List.of()), known));
        for (var component : project.components()) {
            faces.put(
                    component.id(),
                    new Face(
                            component.kind(),
                            UserText.oneLine(component.name()),
                            caption(component, component, known, () -> words.of(component)),
                            colourOf(component.owner()),
                            sockets(component),
                            markOf(component.id())));
        }
        for (var link : project.links()) {
            var carrier = project.carrierOf(link).map(Carrier::id).orElse("");
            if (link.values().typedNumber(Link.LIMIT).equals(OptionalDouble.of(0))) {
                faded.add(link.id());
            }
            if (isIdle(new Port(link.to(), carrier, false)) && markOf(link.id()).isEmpty()) {
                continue;
            }
            var price = project.contractOn(link)
                    .map(contract -> caption(
                            link,
                            List.of(link, carrier),
                            known,
                            () -> words.price(contract)
                                    + words.limit(link).map(", "::concat).orElse("")))
                    .or(() -> words.limit(link));
            addStrand(link.id(), link.from(), link.to(), carrier, price, markOf(link.id()));
        }
        project.all(Capture.class)
                .forEach(capture -> addStrand(
                        capture.id(),
                        capture.converter(),
                        capture.id(),
                        Port.EXHAUST,
                        Optional.empty(),
                        Optional.empty()));
    }

    /** The power port of a gas storage that does no work of compression takes nothing, so neither it nor its links are drawn. */
    private boolean isIdle(Port port) {
        return !port.gives()
                && project.find(port.component(), GasStorage.class)
                        .filter(vessel ->
                                vessel.hasIdleCompressor() && port.carrier().equals(vessel.powerCarrier()))
                        .isPresent();
    }

    boolean holdFor(Project other, List<Problem> otherProblems) {
        return project.asksTheSameAs(other)
                && project.elements().equals(other.elements())
                && problems.equals(otherProblems);
    }

    /** What captions depend on besides their own element. */
    private static List<Object> context(Project project) {
        return List.of(project.horizon(), project.economics(), project.all(Carrier.class), project.series());
    }

    private String caption(
            Element element, Object source, Map<String, Map.Entry<Object, String>> known, Supplier<String> words) {
        var old = known.get(element.id());
        var caption = old != null && old.getKey().equals(source) ? old : Map.entry(source, words.get());
        captions.put(element.id(), caption);
        return caption.getValue();
    }

    private Optional<String> colourOf(String id) {
        return Optional.ofNullable(colours.get(id));
    }

    Optional<Severity> markOf(String id) {
        return Optional.ofNullable(marks.get(id));
    }

    /** A collapsed actor carries the worst problem of all that it hides. */
    private void addFace(Actor actor, List<Component> owned, Map<String, Map.Entry<Object, String>> known) {
        var mark = Stream.concat(Stream.of(actor), owned.stream())
                .flatMap(part -> markOf(part.id()).stream())
                .min(Comparator.naturalOrder());
        String count = caption(actor, owned.size(), known, () -> Text.of("window.components", owned.size()));
        faces.put(
                actor.id(),
                new Face(actor.kind(), UserText.oneLine(actor.name()), count, colourOf(actor.id()), List.of(), mark));
    }

    private List<Socket> sockets(Component component) {
        double height = Boxes.height(component);
        var sockets = new ArrayList<Socket>();
        for (boolean gives : new boolean[] {false, true}) {
            var ports = Port.of(component, gives).stream()
                    .filter(port -> !isIdle(port))
                    .toList();
            for (int i = 0; i < ports.size(); i++) {
                sockets.add(new Socket(
                        ports.get(i),
                        Boxes.portOffset(height, i, ports.size()),
                        colourOf(ports.get(i).carrier())));
            }
        }
        return sockets;
    }

    private void addStrand(
            String id, String from, String to, String carrier, Optional<String> price, Optional<Severity> mark) {
        if (project.elements().get(from) instanceof Component giver
                && project.elements().get(to) instanceof Component taker) {
            strands.add(new Strand(
                    id, from, to, List.of(giver.owner(), taker.owner()), carrier, colourOf(carrier), price, mark));
        }
    }
}
