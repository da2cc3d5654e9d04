package entente.study.scales;

import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Each actor's best and worst outcome, and how the others fare when it gets its best. */
public record PayoffTable(List<PayoffRow> rows) implements Finding {
    public static final FindingFormat<PayoffTable, Saved> FORMAT = new FindingFormat<>(
            "payoff",
            PayoffTable.class,
            Saved.class,
            (found, place) -> new Saved(found.rows.stream().map(Saved.Row::of).toList()),
            (saved, plans) -> new PayoffTable(saved.rows().stream()
                    .map(row -> row.read(plans.get(0).project()))
                    .toList()));

    public record Saved(List<Row> rows) {
        record Row(
                String actor,
                @Nullable Double best,
                @Nullable Double worst,
                Map<String, Double> outcomes) {
            static Row of(PayoffRow row) {
                return new Row(row.actor().id(), boxed(row.best()), boxed(row.worst()), row.outcomes());
            }

            PayoffRow read(Project project) {
                return new PayoffRow(project.get(actor, Actor.class), unboxed(best), unboxed(worst), outcomes);
            }

            private static @Nullable Double boxed(OptionalDouble number) {
                return number.isPresent() ? number.getAsDouble() : null;
            }

            private static OptionalDouble unboxed(@Nullable Double number) {
                return number == null ? OptionalDouble.empty() : OptionalDouble.of(number);
            }
        }
    }

    /** Empty for a result without a payoff table. */
    public static List<PayoffRow> in(Result result) {
        return result.find(PayoffTable.class).map(PayoffTable::rows).orElse(List.of());
    }

    @Override
    public Map<String, Object> resultKeys() {
        var byActor = new LinkedHashMap<String, Object>();
        for (var row : rows) {
            var entry = new LinkedHashMap<String, Object>();
            row.best().ifPresent(best -> entry.put("best", best));
            row.worst().ifPresent(worst -> entry.put("worst", worst));
            entry.put("outcomes", row.outcomes());
            byActor.put(row.actor().id(), entry);
        }
        return rows.isEmpty() ? Map.of() : Map.of("payoff", byActor);
    }
}
