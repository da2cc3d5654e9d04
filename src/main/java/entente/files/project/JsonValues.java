package entente.files.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import entente.project.parameter.Value;
import java.util.LinkedHashMap;
import java.util.Optional;

/** A parameter's value in a project file, both ways. */
public final class JsonValues {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final String SERIES = "series";

    private JsonValues() {}

    /** Empty for what no parameter takes: null, a list, a table of anything but numbers. */
    public static Optional<Value> read(JsonNode node) {
        if (node.isNumber()) {
            return Optional.of(new Value.Amount(node.doubleValue()));
        } else if (node.isTextual()) {
            return Optional.of(new Value.Word(node.textValue()));
        } else if (node.isBoolean()) {
            return Optional.of(new Value.Flag(node.booleanValue()));
        } else if (node.size() == 1 && node.path(SERIES).isTextual()) {
            return Optional.of(new Value.SeriesRef(node.path(SERIES).textValue()));
        } else if (node.isObject() && node.valueStream().allMatch(JsonNode::isNumber)) {
            var ratios = new LinkedHashMap<String, Double>();
            node.forEachEntry((carrier, ratio) -> ratios.put(carrier, ratio.doubleValue()));
            return Optional.of(new Value.Ratios(ratios));
        }
        return Optional.empty();
    }

    public static JsonNode write(Value value) {
        if (value instanceof Value.Amount amount) {
            return number(amount.number());
        } else if (value instanceof Value.Word word) {
            return NODES.textNode(word.text());
        } else if (value instanceof Value.Flag flag) {
            return NODES.booleanNode(flag.on());
        } else if (value instanceof Value.SeriesRef series) {
            return NODES.objectNode().put(SERIES, series.id());
        }
        var table = NODES.objectNode();
        ((Value.Ratios) value).byCarrier().forEach((carrier, ratio) -> table.set(carrier, number(ratio)));
        return table;
    }

    /** A whole number has no ".0". */
    static JsonNode number(double number) {
        boolean whole = Math.abs(number) < 1e15 && Double.compare(number, (double) (long) number) == 0;
        return whole ? NODES.numberNode((long) number) : NODES.numberNode(number);
    }
}
