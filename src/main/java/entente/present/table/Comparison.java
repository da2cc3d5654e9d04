package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
import entente.project.time.Series;
import entente.study.Result;
import entente.study.Scale;
import entente.study.Standing;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** What changed in the inputs from one run to another, and what that did to each actor. */
public record Comparison(Result before, Result after) {
    /** Targets that differ by less than this share of the scale count as the same. */
    private static final double SAME_SCALE = 1e-4;

    public DisplayTable inputs() {
        var old = before.project();
        var now = after.project();
        var rows = new ArrayList<List<Cell>>();
        for (String id : union(old.elements().keySet(), now.elements().keySet())) {
            var first = old.find(id, Element.class);
            var second = now.find(id, Element.class);
            if (first.isPresent()
                    && second.isPresent()
                    && first.get().kind().equals(second.get().kind())) {
                for (var parameter : first.get().kind().parameters()) {
                    if (!first.get()
                            .values()
                            .get(parameter)
                            .equals(second.get().values().get(parameter))) {
                        rows.add(row(
                                Text.of(
                                        "common.problem",
                                        Names.of(now, second.get()),
                                        UserText.inSentence(parameter.label().text())),
                                new ValueWords(old, first.get(), parameter).withUnit(),
                                new ValueWords(now, second.get(), parameter).withUnit()));
                    }
                }
            } else {
                String name = second.map(element -> Names.of(now, element).text())
                        .orElseGet(() -> Names.of(old, first.orElseThrow()).text());
                rows.add(row(name, presence(first), presence(second)));
            }
        }
        for (String id : union(old.series().keySet(), now.series().keySet())) {
            var first = Optional.ofNullable(old.series().get(id));
            var second = Optional.ofNullable(now.series().get(id));
            if (!first.equals(second)) {
                rows.add(row(
                        Text.of(
                                "check.series",
                                second.or(() -> first).orElseThrow().name()),
                        gist(first),
                        gist(second)));
            }
        }
        for (String id : union(
                old.scenarios().stream().map(Scenario::id).toList(),
                now.scenarios().stream().map(Scenario::id).toList())) {
            Function<Project, String> settings = project ->
                    project.scenario(id).map(new Inputs(project)::settings).orElse(Text.of("report.compare.absent"));
            if (!old.scenario(id).equals(now.scenario(id))) {
                rows.add(row(
                        Text.of(
                                "check.scenario",
                                now.scenario(id)
                                        .or(() -> old.scenario(id))
                                        .orElseThrow()
                                        .label()),
                        settings.apply(old),
                        settings.apply(now)));
            }
        }
        return new DisplayTable(
                Text.of("report.compare.inputs"),
                rows.isEmpty() ? Text.of("report.compare.same") : "",
                DisplayTable.headings("item", "before", "after"),
                rows);
    }

    private static List<String> union(Collection<String> first, Collection<String> second) {
        return Stream.concat(second.stream(), first.stream()).distinct().toList();
    }

    private static List<Cell> row(String what, String first, String second) {
        return List.of(Cell.of(what), Cell.of(first), Cell.of(second).stressed());
    }

    private static String presence(Optional<Element> element) {
        return element.map(found -> found.kind().label().text()).orElse(Text.of("report.compare.absent"));
    }

    private static String gist(Optional<Series> series) {
        return series.map(found -> Text.of(
                        "report.compare.series",
                        found.values().length(),
                        ValueWords.time(Project.empty(), found.start()),
                        Numbers.withUnit(found.values().stream().average().orElse(0), found.unit())))
                .orElse(Text.of("report.compare.absent"));
    }

    public DisplayTable outcomes() {
        var rows = new ArrayList<List<Cell>>();
        var old = before.plan().ledger();
        var now = after.plan().ledger();
        var earlier = TimeBasis.of(before.project()).span();
        var later = TimeBasis.of(after.project()).span();
        if (!earlier.equals(later)) {
            rows.add(List.of(
                    Cell.of(Text.of("report.compare.span")),
                    Cell.of(earlier.text()),
                    Cell.of(later.text()),
                    Cell.of(""),
                    Cell.of("")));
        }
        rows.add(change(
                Text.of("report.heading.totalCost"),
                Cell.booked(before.project(), old.totalCost()),
                Cell.booked(after.project(), now.totalCost()),
                amount -> Cell.money(after.project(), amount),
                ""));
        rows.add(change(
                Text.of("report.heading.co2"),
                Cell.bookedCo2(before.project(), old.co2()),
                Cell.bookedCo2(after.project(), now.co2()),
                Cell::co2,
                ""));
        for (String id : union(ids(before), ids(after))) {
            var first = standing(before, id);
            var second = standing(after, id);
            var actor = second.or(() -> first).orElseThrow().actor();
            boolean isAlike = first.isPresent()
                    && second.isPresent()
                    && first.get().actor().objective() == actor.objective();
            rows.add(change(
                    Text.of(
                            "common.problem",
                            actor.name(),
                            UserText.inSentence(actor.objective().label().text())),
                    outcome(before, first),
                    outcome(after, second),
                    amount -> isAlike
                            ? Cell.of(
                                    Names.outcome(after.project(), actor, amount)
                                            .text(),
                                    amount,
                                    outcome(after, second).unit())
                            : Cell.of(""),
                    isAlike ? satisfactions(first.get(), second.get()) : Text.of("report.compare.otherTargets")));
        }
        return new DisplayTable(
                        Text.of("report.compare.outcomes"),
                        Text.of("report.compare.note"),
                        DisplayTable.headings("figure", "before", "after", "change", "satisfaction"),
                        rows)
                .covering(TimeBasis.of(after.project()));
    }

    private static List<Cell> change(
            String what, Cell first, Cell second, DoubleFunction<Cell> format, String satisfaction) {
        boolean compares = first.number().isPresent()
                && second.number().isPresent()
                && first.unit().equals(second.unit());
        var change = compares
                ? format.apply(second.number().getAsDouble() - first.number().getAsDouble())
                        .signed()
                        .stressed()
                : Cell.of("");
        return List.of(Cell.of(what), first, second, change, Cell.of(satisfaction));
    }

    private static List<String> ids(Result result) {
        return result.project().actors().stream().map(Actor::id).toList();
    }

    private static Optional<Standing> standing(Result result, String id) {
        return result.standings().stream()
                .filter(standing -> standing.actor().id().equals(id))
                .findFirst();
    }

    private static Cell outcome(Result result, Optional<Standing> standing) {
        return standing.map(found -> Cell.outcome(result.project(), found.actor(), found.outcome()))
                .orElse(Cell.of(Text.of("report.compare.absent")));
    }

    private static String satisfactions(Standing first, Standing second) {
        boolean sameScale = first.scale()
                .flatMap(old -> second.scale().map(now -> isSame(old, now)))
                .orElse(false);
        return sameScale
                ? Cell.satisfaction(first).text() + " → "
                        + Cell.satisfaction(second).text()
                : Text.of("report.compare.otherTargets");
    }

    private static boolean isSame(Scale old, Scale now) {
        double tolerance = Math.abs(old.tolerance()) + SAME_SCALE * Math.abs(old.target() - old.walkAway());
        return Math.abs(old.target() - now.target()) <= tolerance
                && Math.abs(old.walkAway() - now.walkAway()) <= tolerance;
    }
}
