package entente.negotiation;

import entente.project.Project;
import entente.project.parameter.Value;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;

/** Tells whether a project still asks what it did when a negotiation was saved. */
final class Fingerprint {
    private Fingerprint() {}

    /** Names, colours, positions and default values do not count, so it stays the same when a release adds a parameter. */
    static String of(Project project) {
        var text = new StringBuilder();
        for (var element : new TreeMap<>(project.elements()).values()) {
            text.append(element.kind().key()).append(' ').append(element.id()).append('\n');
            element.kind().parameters().stream()
                    .filter(parameter -> element.isSet(parameter) && !parameter.isCosmetic())
                    .map(parameter ->
                            parameter.key() + "=" + words(element.values().get(parameter)) + "\n")
                    .sorted()
                    .forEach(text::append);
        }
        new TreeMap<>(project.series())
                .forEach((id, series) -> text.append(List.of(
                        id,
                        series.unit(),
                        series.start(),
                        series.stepMinutes(),
                        Arrays.hashCode(series.values().stream().toArray()))));
        for (var stage : project.stages()) {
            text.append(stage.fromYear());
            stage.changes().stream()
                    .map(change -> change.element() + "." + change.parameter() + "=" + words(change.value()))
                    .sorted()
                    .forEach(text::append);
        }
        for (var scenario : project.scenarios()) {
            text.append(scenario.id()).append(words(new Value.Amount(scenario.weight())));
            scenario.changes().stream()
                    .map(change -> change.element() + "." + change.parameter() + "=" + words(change.value()))
                    .sorted()
                    .forEach(text::append);
        }
        return UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private static String words(Value value) {
        if (value instanceof Value.Amount amount) {
            return Double.toHexString(amount.number());
        } else if (value instanceof Value.Word word) {
            return word.text();
        } else if (value instanceof Value.Flag flag) {
            return String.valueOf(flag.on());
        } else if (value instanceof Value.SeriesRef series) {
            return "series " + series.id();
        }
        return new TreeMap<>(((Value.Ratios) value).byCarrier()).toString();
    }
}
