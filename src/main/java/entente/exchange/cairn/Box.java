package entente.exchange.cairn;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import entente.exchange.draft.CsvRows;
import entente.exchange.draft.ImportLog;
import entente.project.check.BadInput;
import entente.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One box of a Cairn study: a component, a bus, a carrier or a group of settings. It remembers which settings were asked for. */
final class Box {
    /**
     * A port carries coefficient × variable + offset.
     *
     * @param cost what each unit of its variable costs
     */
    record Port(
            String name,
            String variable,
            String direction,
            String carrier,
            double coefficient,
            double offset,
            double cost) {
        boolean takes() {
            return direction.equals("INPUT") || direction.equals("CONSUMER");
        }

        /** What the bus gets for each unit of the variable. */
        double gain() {
            return takes() ? -coefficient : coefficient;
        }
    }

    private static final List<String> LISTS = List.of(
            "optionListJson", "paramListJson", "envImpactsListJson", "portImpactsListJson", "timeSeriesListJson");

    final String name;
    final String id;

    /** Cairn's broad type, such as Grid, and the model within it, such as GridFree. */
    final String type;

    final String model;
    final List<Port> ports = new ArrayList<>();

    private final String file;
    private final JsonNode json;
    private final Map<String, JsonNode> settings = new LinkedHashMap<>();
    private final Set<String> seriesKeys = new HashSet<>();
    private final Set<String> asked = new HashSet<>();

    Box(String file, JsonNode json) throws BadInput {
        this.file = file;
        this.json = json;
        name = json.path("nodeName").asText();
        id = json.path("nodeId").asText();
        type = json.path("componentPERSEEType").asText();
        if (name.isBlank()) {
            throw new BadInput(file, "nodeId " + id, Text.of("exchange.cairn.noName"));
        }
        LISTS.forEach(list ->
                json.path(list).forEach(entry -> settings.put(entry.path("key").asText(), entry.path("value"))));
        json.path("timeSeriesListJson")
                .forEach(entry -> seriesKeys.add(entry.path("key").asText()));
        model = text("ModelClass").isEmpty() ? json.path("nodeTechnoType").asText() : text("ModelClass");
        for (var side : json.path("nodePortsData")) {
            for (var port : side.path("ports")) {
                ports.add(new Port(
                        port.path("name").asText(),
                        port.path("variable").asText(),
                        port.path("direction").asText().toUpperCase(Locale.ROOT),
                        port.path("carrier").asText(),
                        number("coeff", port.path("coeff"), 1),
                        number("offset", port.path("offset"), 0),
                        number("variableOpex", port.path("variableOpex"), 0)));
            }
        }
    }

    /** A value that stands beside the lists of settings, such as the position. */
    JsonNode field(String key) {
        return json.path(key);
    }

    BadInput error(String words) {
        return new BadInput(file, name, words);
    }

    /** Cairn leaves out a setting that has its default. */
    boolean has(String key) {
        return settings.containsKey(key);
    }

    private JsonNode get(String key) {
        asked.add(key);
        return settings.getOrDefault(key, MissingNode.getInstance());
    }

    String text(String key) {
        return get(key).isNull() ? "" : get(key).asText().strip();
    }

    List<String> texts(String key) {
        var texts = new ArrayList<String>();
        get(key).forEach(item -> texts.add(item.asText()));
        return get(key).isArray()
                ? texts
                : Stream.of(text(key).split(","))
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .toList();
    }

    boolean flag(String key, boolean fallback) throws BadInput {
        return switch (text(key).toLowerCase(Locale.ROOT)) {
            case "" -> fallback;
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw error(Text.of("exchange.notAFlag", Text.quoted(key), Text.quoted(text(key))));
        };
    }

    double number(String key, double fallback) throws BadInput {
        return number(key, get(key), fallback);
    }

    private double number(String key, JsonNode value, double fallback) throws BadInput {
        String text = value.isContainerNode()
                ? value.toString()
                : value.isNull() ? "" : value.asText().strip();
        return text.isEmpty() ? fallback : CsvRows.number(text).orElseThrow(() -> error(CsvRows.notANumber(key, text)));
    }

    /** The first of these keys that the box has, since Cairn has renamed some settings. */
    String either(String newer, String older) {
        return has(newer) ? newer : older;
    }

    /** Marks settings as having no bearing on the cheapest plan. */
    void passOver(Pattern keys) {
        settings.keySet().stream().filter(key -> keys.matcher(key).matches()).forEach(asked::add);
    }

    /**
     * Remarks on each setting that is in use and was never asked for. Cairn switches a feature on with a flag or a series, so
     * only those may change the answer.
     */
    void listUnused(ImportLog remarks) {
        var idle = new ArrayList<String>();
        settings.forEach((key, value) -> {
            String text = value.isNull() ? "" : value.asText().strip();
            if (!asked.contains(key)
                    && !text.isEmpty()
                    && !text.equalsIgnoreCase("false")
                    && !CsvRows.number(text).equals(OptionalDouble.of(0))) {
                if (text.equalsIgnoreCase("true") || seriesKeys.contains(key)) {
                    remarks.leftOut(name, "noCounterpart", key);
                } else {
                    idle.add(key);
                }
            }
        });
        if (!idle.isEmpty()) {
            remarks.passedOver(name, "cairn.idle", String.join(", ", idle));
        }
    }
}
