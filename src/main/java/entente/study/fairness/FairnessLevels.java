package entente.study.fairness;

import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Result;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The satisfactions at which a fair deal holds the actors, lowest first. */
public record FairnessLevels(List<Level> levels) implements Finding {
    public static final FindingFormat<FairnessLevels, Saved> FORMAT = new FindingFormat<>(
            "levels",
            FairnessLevels.class,
            Saved.class,
            (found, place) -> new Saved(found.levels.stream()
                    .map(level -> new Saved.Row(level.satisfaction(), level.actors()))
                    .toList()),
            (saved, plans) -> new FairnessLevels(saved.rows().stream()
                    .map(row -> new Level(row.satisfaction(), row.actors()))
                    .toList()));

    /** The actors that cannot rise above this satisfaction unless one who is no better off loses. */
    public record Level(double satisfaction, List<String> actors) {}

    public record Saved(List<Row> rows) {
        record Row(double satisfaction, List<String> actors) {}
    }

    /** Empty for a result without a fair deal. */
    public static List<Level> in(Result result) {
        return result.find(FairnessLevels.class).map(FairnessLevels::levels).orElse(List.of());
    }

    @Override
    public Map<String, Object> resultKeys() {
        return levels.isEmpty()
                ? Map.of()
                : Map.of(
                        "levels",
                        levels.stream()
                                .map(level -> new TreeMap<>(
                                        Map.of("satisfaction", level.satisfaction(), "actors", level.actors())))
                                .toList());
    }
}
