package entente.files.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import entente.project.Layout;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The section "layout" of a project file, both ways. */
final class LayoutJson {
    private static final List<String> KEYS = List.of("x", "y", "collapsed");

    private LayoutJson() {}

    /** An entry for something that is not drawn is dropped: a hand that deletes a component need not look here. */
    static Layout read(JsonNode section, Map<String, Element> elements, Consumer<String> faultyPlace) {
        var spots = new HashMap<String, Layout.Spot>();
        var collapsed = new HashSet<String>();
        section.forEachEntry((id, entry) -> {
            boolean hasSpot = entry.has("x") || entry.has("y");
            if (!entry.isObject()
                    || !entry.propertyStream().allMatch(property -> KEYS.contains(property.getKey()))
                    || (hasSpot
                            && !(entry.path("x").isNumber() && entry.path("y").isNumber()))
                    || (entry.has("collapsed") && !entry.path("collapsed").isBoolean())) {
                faultyPlace.accept("layout." + id);
                return;
            }
            var element = elements.get(id);
            if (hasSpot && (element instanceof Actor || element instanceof Component)) {
                spots.put(id, new Layout.Spot((int) entry.path("x").doubleValue(), (int)
                        entry.path("y").doubleValue()));
            }
            if (element instanceof Actor && entry.path("collapsed").booleanValue()) {
                collapsed.add(id);
            }
        });
        return new Layout(spots, collapsed);
    }

    static void write(ObjectNode section, Project project) {
        var layout = project.layout();
        Stream.concat(project.actors().stream(), project.components().stream())
                .map(Element::id)
                .forEach(id -> {
                    var parts = new ArrayList<String>();
                    if (layout.spots().containsKey(id)) {
                        parts.add("\"x\": " + layout.spot(id).x() + ", \"y\": "
                                + layout.spot(id).y());
                    }
                    if (layout.collapsed().contains(id)) {
                        parts.add("\"collapsed\": true");
                    }
                    if (!parts.isEmpty()) {
                        section.putRawValue(id, new RawValue("{" + String.join(", ", parts) + "}"));
                    }
                });
    }
}
