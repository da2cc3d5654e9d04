package entente.present.shared;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Addition;
import entente.present.Summary;
import entente.present.chart.Palette;
import entente.present.table.ContractTable;
import entente.present.table.DisplayTable;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.project.secrecy.Audience;
import entente.project.secrecy.ResultKind;
import entente.project.time.Series;
import entente.study.Result;
import entente.study.Run;
import entente.study.Standing;
import entente.text.Message;
import entente.text.Numbers;
import entente.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some results with a column each: who would sign, how each actor fares, the CO₂, and what differs between them. */
public final class SideBySide {
    /** Figures within this share of the row's scale are equally good. */
    private static final double SAME = 2e-3;

    private static final Cell ABSENT = Cell.of("–");

    private final List<Column> columns;
    private final Audience audience;
    private final List<List<Cell>> rows = new ArrayList<>();

    public record Column(String name, Result result) {
        public static Column of(Run run) {
            return new Column(run.title().text(), run.result());
        }

        Project project() {
            return result.project();
        }
    }

    private SideBySide(List<Column> columns, Audience audience) {
        this.columns = columns;
        this.audience = audience;
    }

    /** How they fare. */
    public static DisplayTable outcomes(List<Column> columns, Audience audience) {
        var sides = new SideBySide(columns, audience);
        sides.addOutcomes();
        return sides.table(
                "shared.sides",
                sides.rows.stream()
                                .flatMap(List::stream)
                                .anyMatch(cell -> cell.bar().isPresent())
                        ? Text.of("shared.sides.note")
                        : "");
    }

    /** The contracts, sizes and inputs that are not the same in all. */
    public static DisplayTable differences(List<Column> columns, Audience audience) {
        var sides = new SideBySide(columns, audience);
        sides.addContracts();
        sides.addSizes();
        sides.addInputs();
        return sides.table("shared.sides.differs", "");
    }

    private DisplayTable table(String titleKey, String note) {
        return new DisplayTable(
                Text.of(titleKey),
                note,
                Stream.concat(Stream.of(""), columns.stream().map(Column::name)).toList(),
                columns.isEmpty() ? List.of() : rows);
    }

    private void add(String name, List<Cell> cells) {
        rows.add(Stream.concat(Stream.of(Cell.of(name)), cells.stream()).toList());
    }

    private List<Cell> each(Function<Column, Cell> cell) {
        return columns.stream().map(cell).toList();
    }

    private void addIfAnyDiffer(String name, Function<Column, Cell> cell) {
        var cells = each(cell);
        if (cells.stream().map(Cell::text).distinct().count() > 1) {
            add(name, cells);
        }
    }

    /** By id, each element of the type that any result has, with the first project that has it. */
    private <E extends Element> List<Map.Entry<E, Project>> union(Class<E> type) {
        var all = new LinkedHashMap<String, Map.Entry<E, Project>>();
        columns.forEach(column -> column.project()
                .all(type)
                .forEach(element -> all.putIfAbsent(element.id(), Map.entry(element, column.project()))));
        return List.copyOf(all.values());
    }

    private void addOutcomes() {
        if (!union(Actor.class).isEmpty()) {
            add(
                    Text.of("shared.sides.sign"),
                    each(column -> column.project().actors().isEmpty()
                            ? ABSENT
                            : Cell.of(new Disclosure(column.result(), audience).shortVerdict())));
        }
        union(Actor.class).stream()
                .filter(actor ->
                        audience.sees(ResultKind.SATISFACTION, actor.getKey().id()))
                .forEach(actor -> addActor(actor.getKey(), actor.getValue()));
        if (audience.sees(ResultKind.TOTAL_CO2)) {
            addLeast(
                    "report.heading.co2",
                    column -> Cell.bookedCo2(
                            column.project(), column.result().plan().ledger().co2()));
        }
        if (audience.seesEverything()) {
            addLeast(
                    "report.heading.totalCost",
                    column -> Cell.booked(
                            column.project(), column.result().plan().ledger().totalCost()));
        }
    }

    /** Totals over different spans of time each say theirs, and none is called the best. */
    private void addLeast(String key, Function<Column, Cell> figure) {
        var spans = columns.stream()
                .map(column -> TimeBasis.of(column.project()).span())
                .distinct()
                .toList();
        if (spans.size() == 1) {
            var cells = each(figure);
            double size = cells.stream()
                    .mapToDouble(cell -> Math.abs(cell.number().orElse(0)))
                    .max()
                    .orElse(0);
            add(
                    Text.of("result.span.figure", Text.of(key), spans.get(0)),
                    withBest(
                            cells,
                            cells.stream()
                                    .map(cell -> Optional.of(-cell.number().orElse(0)))
                                    .toList(),
                            size));
        } else {
            add(
                    Text.of(key),
                    each(column -> figure.apply(column)
                            .worded(TimeBasis.of(column.project())
                                    .named(Message.verbatim(figure.apply(column).text()))
                                    .text())));
        }
    }

    /** Targets move with the prices, so all of an actor's bars are drawn on the widest scale that it has in any column. */
    private void addActor(Actor actor, Project home) {
        var standings = columns.stream()
                .map(column -> column.result().standings().stream()
                        .filter(own -> own.actor().id().equals(actor.id()))
                        .findFirst())
                .toList();
        var gains = new ArrayList<Optional<Double>>();
        double widest = 0;
        for (int i = 0; i < columns.size(); i++) {
            var basis = TimeBasis.of(columns.get(i).project());
            var standing = standings
                    .get(i)
                    .filter(own -> own.scale().isPresent() && own.actor().objective() == actor.objective());
            gains.add(standing.map(own -> above(basis, own, own.outcome())));
            widest = Math.max(
                    widest,
                    standing.map(own ->
                                    above(basis, own, own.scale().orElseThrow().target()))
                            .orElse(0.0));
        }
        var cells = new ArrayList<Cell>();
        for (int i = 0; i < columns.size(); i++) {
            var result = columns.get(i).result();
            double range = widest;
            var share = gains.get(i).filter(any -> range > 0).map(gain -> Math.min(1, gain / range));
            cells.add(standings
                    .get(i)
                    .map(own -> cell(result, own, share, Palette.of(home, actor)))
                    .orElse(Cell.of(Text.of("shared.sides.out"))));
        }
        add(Names.of(home, actor).text(), widest > 0 ? withBest(cells, gains, widest) : cells);
    }

    /** How much better than walking away the outcome is. */
    private static double above(TimeBasis basis, Standing standing, double outcome) {
        return standing.actor().objective().sign()
                * basis.outcome(
                        standing.actor(),
                        outcome - standing.scale().orElseThrow().walkAway());
    }

    private Cell cell(Result result, Standing standing, Optional<Double> share, String colour) {
        var actor = standing.actor();
        boolean refuses = new Disclosure(result, audience).refusing().contains(actor);
        var words = new ArrayList<>(List.of(
                refuses
                        ? Text.of("result.wouldNotSign")
                        : share.map(known -> Numbers.percent(known, 0))
                                .or(() -> Summary.remark(standing))
                                .orElse("")));
        if (audience.sees(ResultKind.ACCOUNTS, actor.id())) {
            words.add(Cell.outcome(result.project(), actor, standing.outcome()).text());
        }
        var cell = Cell.of(words.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("  ·  ")));
        return cell.with(new DisplayTable.Bar(Math.max(0, share.orElse(0.0)), colour));
    }

    /** Marks the cells with the highest merit, unless all have it. */
    private static List<Cell> withBest(List<Cell> cells, List<Optional<Double>> merits, double scale) {
        var range = merits.stream()
                .flatMap(Optional::stream)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double enough = range.getMax() - SAME * scale;
        return IntStream.range(0, cells.size())
                .mapToObj(i -> range.getMin() < enough
                                && merits.get(i)
                                        .filter(merit -> merit >= enough)
                                        .isPresent()
                        ? cells.get(i).worded(cells.get(i).text() + "  ★").stressed()
                        : cells.get(i))
                .toList();
    }

    private void addContracts() {
        for (var link : union(Link.class)) {
            var home = link.getValue();
            home.contractOn(link.getKey())
                    .filter(audience::seesDeliveriesOf)
                    .ifPresent(contract -> addIfAnyDiffer(
                            ContractTable.name(home, contract),
                            column -> column.project()
                                    .contract(contract.id())
                                    .filter(audience::seesDeliveriesOf)
                                    .map(own -> {
                                        var agreement = new Agreement(
                                                column.result().plan(), own.link(), own.seller(), own.buyer());
                                        return Cell.of(
                                                own.isClosed()
                                                        ? Text.of("room.noTrade")
                                                        : Text.of(
                                                                "shared.sides.trade",
                                                                agreement
                                                                        .volume()
                                                                        .text(),
                                                                agreement
                                                                        .price()
                                                                        .text()));
                                    })
                                    .orElse(ABSENT)));
        }
    }

    private void addSizes() {
        for (var part : union(Component.class)) {
            addIfAnyDiffer(Names.of(part.getValue(), part.getKey()).text(), column -> {
                double added = new Disclosure(column.result(), audience)
                        .additions().stream()
                                .filter(addition -> addition.part()
                                        .id()
                                        .equals(part.getKey().id()))
                                .mapToDouble(Addition::added)
                                .sum();
                return Cell.of(
                        added == 0
                                ? Text.of("result.notBuilt")
                                : Names.shortSize(part.getValue(), part.getKey(), added)
                                        .text());
            });
        }
    }

    /** The inputs that the audience may not see share one row, in which the same letter stands for the same values. */
    private void addInputs() {
        var hidden =
                columns.stream().<List<Object>>map(column -> new ArrayList<>()).toList();
        for (var each : union(Element.class)) {
            var element = each.getKey();
            for (var parameter : element.kind().parameters()) {
                var values = columns.stream()
                        .map(column -> column.project()
                                .find(element.id(), element.getClass())
                                .map(own -> own.values().get(parameter)))
                        .toList();
                boolean isInPriceRow = parameter.equals(Link.PRICE)
                        && columns.stream()
                                .allMatch(column -> column.project()
                                        .contract(element.id())
                                        .filter(own -> !own.hasOnePrice() || own.isNegotiated())
                                        .isEmpty());
                if (!parameter.isCosmetic()
                        && !parameter.isDerived()
                        && !isInPriceRow
                        && values.stream().flatMap(Optional::stream).distinct().count() > 1) {
                    addInput(new Knob(element.id(), parameter.key()), each.getValue(), values, hidden);
                }
            }
        }
        for (var series : columns.stream()
                .limit(1)
                .flatMap(first -> first.project().series().values().stream())
                .toList()) {
            var factors = columns.stream()
                    .map(column -> Optional.ofNullable(column.project().series().get(series.id()))
                            .map(own -> series.factorTo(own).stream()
                                    .<Value>mapToObj(Value.Amount::new)
                                    .findFirst()
                                    .orElse(new Value.SeriesRef(own.id()))))
                    .toList();
            if (factors.stream().flatMap(Optional::stream).distinct().count() > 1
                    && columns.get(0).project().scalesSeries(series.id(), Series.SCALE)) {
                addInput(Knob.of(series), columns.get(0).project(), factors, hidden);
            }
        }
        var kinds = hidden.stream().distinct().toList();
        if (kinds.size() > 1) {
            add(
                    Text.of("shared.move.private"),
                    hidden.stream()
                            .map(own -> Cell.of(
                                    Text.of("shared.sides.set", Character.toString('A' + kinds.indexOf(own) % 26))))
                            .toList());
        }
    }

    private void addInput(Knob knob, Project home, List<Optional<Value>> values, List<List<Object>> hidden) {
        boolean isSeen = IntStream.range(0, columns.size())
                .allMatch(i ->
                        values.get(i).isEmpty() || audience.sees(columns.get(i).project(), knob.id(), knob.key()));
        if (!isSeen) {
            IntStream.range(0, columns.size()).forEach(i -> hidden.get(i).add(values.get(i)));
            return;
        }
        add(
                MoveWords.forFacilitator(home).label(knob),
                IntStream.range(0, columns.size())
                        .mapToObj(i -> values.get(i)
                                .map(value -> {
                                    var project = columns.get(i).project();
                                    return Cell.of(
                                            knob.parameter(project).isPresent()
                                                    ? MoveWords.forFacilitator(project)
                                                            .value(knob, value)
                                                    : mean(project, knob.id()));
                                })
                                .orElse(ABSENT))
                        .toList());
    }

    private static String mean(Project project, String id) {
        var series = Objects.requireNonNull(project.series().get(id));
        return Text.of(
                "shared.sides.mean",
                Numbers.withUnit(series.values().stream().average().orElse(0), series.unit()));
    }
}
