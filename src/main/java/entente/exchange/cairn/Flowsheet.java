package entente.exchange.cairn;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import entente.project.Limits;
import entente.project.check.BadInput;
import entente.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The boxes of a study and the links between their ports. Cairn saves them at the top of its file, or page by page. */
final class Flowsheet {
    /** A port of a box, and the box at the other end of its link. */
    record Connection(Box.Port port, Box other, Box.Port otherPort) {}

    private record End(Box box, Box.Port port) {}

    final List<Box> boxes = new ArrayList<>();

    private final String file;
    private final Map<String, Box> byName = new HashMap<>();
    private final Map<String, Box> byId = new HashMap<>();
    private final Map<String, List<Connection>> connections = new HashMap<>();

    Flowsheet(String file, JsonNode root) throws BadInput {
        this.file = file;
        for (var list : root.findValues("Components")) {
            for (var json : list) {
                var box = new Box(file, json);
                if (byName.put(box.name, box) != null) {
                    throw box.error(Text.of("exchange.twice", Text.quoted(box.name)));
                }
                if (byName.size() > Limits.COMPONENTS) {
                    throw box.error(Text.of("exchange.pypsa.tooManyRows", Limits.COMPONENTS));
                }
                byId.put(box.id, box);
                boxes.add(box);
            }
        }
        if (boxes.isEmpty()) {
            throw new BadInput(file, "", Text.of("exchange.unknownStudy"));
        }
        for (var list : root.findValues("Links")) {
            for (int index = 0; index < list.size(); index++) {
                var tail = end(list.path(index), "tail", index);
                var head = end(list.path(index), "head", index);
                connect(tail, head);
                connect(head, tail);
            }
        }
    }

    /** A socket is written as BOX.PORT, with the box's name on pages and its id otherwise. */
    private End end(JsonNode link, String side, int index) throws BadInput {
        boolean isNamed = link.has(side + "NodeName");
        String node = link.path(side + (isNamed ? "NodeName" : "NodeId")).asText();
        String socket = link.path(side + (isNamed ? "SocketName" : "SocketId")).asText();
        String portName = socket.substring(socket.lastIndexOf('.') + 1);
        return Optional.ofNullable((isNamed ? byName : byId).get(node))
                .flatMap(box -> box.ports.stream()
                        .filter(port -> port.name().equals(portName))
                        .findFirst()
                        .or(() -> Optional.of(new Box.Port(portName, "", "", "", 1, 0, 0))
                                .filter(any -> box.type.startsWith("Bus")))
                        .map(port -> new End(box, port)))
                .orElseThrow(() -> new BadInput(
                        file,
                        Text.of("exchange.cairn.link", index + 1),
                        Text.of("exchange.cairn.unknownEnd", Text.quoted(socket.isEmpty() ? node : socket))));
    }

    private void connect(End from, End to) {
        connections
                .computeIfAbsent(from.box.name, name -> new ArrayList<>())
                .add(new Connection(from.port, to.box, to.port));
    }

    /** In the order of the box's ports. */
    List<Connection> of(Box box) {
        return connections.getOrDefault(box.name, List.of()).stream()
                .distinct()
                .sorted(Comparator.comparing(connection -> box.ports.indexOf(connection.port)))
                .toList();
    }

    List<Box> ofType(String type) {
        return boxes.stream().filter(box -> box.type.equals(type)).toList();
    }

    /** The study's one box of these settings, or else one with all defaults. */
    Box settings(String type) throws BadInput {
        return ofType(type).isEmpty()
                ? new Box(file, JsonNodeFactory.instance.objectNode().put("nodeName", type))
                : ofType(type).get(0);
    }
}
