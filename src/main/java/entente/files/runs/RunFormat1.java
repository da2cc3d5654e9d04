package entente.files.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.model.plan.Proof;
import java.util.List;
import java.util.Locale;

/**
 * Rewrites the JSON of a run in format 1 as format 2. Format 1 had one key for each finding, and one gap for all plans.
 * Its discounted ledger and its finished sentences are read as they are, by {@link SavedEntry} and {@link SavedMessage}.
 */
final class RunFormat1 {
    private RunFormat1() {}

    /** Changes the JSON in place, and returns it. */
    static ObjectNode migrated(ObjectNode head) {
        var findings = head.putObject("findings");
        for (String key : List.of("levels", "curve", "payoff", "front", "prices")) {
            if (!head.path(key).isEmpty()) {
                findings.putObject(key).set("rows", head.get(key));
            }
        }
        if (head.hasNonNull("foresight")) {
            findings.putObject("foresight").set("plan", head.get("foresight"));
        }
        if (!head.path("methods").isEmpty()) {
            var compared = findings.putObject("methods");
            copyByMethod(head.path("methods"), compared.putObject("plans"));
            copyByMethod(head.path("excuses"), compared.putObject("excuses"));
        }
        var plans = head.withArrayProperty("plans");
        if (head.hasNonNull("search")) {
            findings.set("designs", head.get("search"));
            // The weeks' timelines follow those of the plans, so the weeks join the end of that list.
            for (var week : head.path("search").path("weeks")) {
                plans.add(((ObjectNode) week.get("plan")).<JsonNode>set("span", week.get("span")));
                ((ObjectNode) week).put("plan", plans.size() - 1);
            }
        }
        var proof = Proof.within(head.path("gap").asDouble());
        plans.forEach(
                plan -> ((ObjectNode) plan).put("proof", proof.kind().name()).put("gap", proof.gap()));
        return head.put("note", head.path("note").asText(""));
    }

    /** Format 1 wrote "least-cost" as LEAST_COST. */
    private static void copyByMethod(JsonNode from, ObjectNode to) {
        from.properties()
                .forEach(entry -> to.set(entry.getKey().toLowerCase(Locale.ROOT).replace('_', '-'), entry.getValue()));
    }
}
