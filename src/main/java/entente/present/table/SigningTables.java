package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.numerics.Tolerances;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.study.Floors;
import entente.study.Result;
import entente.study.alone.Alone;
import entente.study.groups.Stability;
import entente.study.methods.ComparedMethods;
import entente.study.methods.Methods;
import entente.study.verdict.Departures;
import entente.study.verdict.Verdict;
import entente.study.verdict.WaysToShare;
import entente.text.Message;
import entente.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables on whether a deal would be signed. Each has no rows where the result lacks what it needs. */
public record SigningTables(Result result) {
    private static final Cell ABSENT = Cell.of("–");

    /** In a row about an actor who leaves, so many of those who lose are named. */
    private static final int MOST_LOSERS = 5;

    private Project project() {
        return result.project();
    }

    private Cell name(Actor actor) {
        return Cell.of(Names.of(project(), actor).text());
    }

    /** Sums below a hundredth of a percent of all gains are the solvers' rounding. */
    private Cell money(double booked) {
        return Cell.booked(project(), Math.abs(booked) <= dust() ? 0 : booked);
    }

    private double dust() {

        return Floors.sameMoney(0)
                + Tolerances.SIGNING
                        * Alone.in(result).stream()
                                .flatMapToDouble(alone -> project().actors().stream()
                                        .flatMapToDouble(actor -> alone.gain(result.plan(), actor).stream()))
                                .map(Math::abs)
                                .sum();
    }

    private DisplayTable table(String key, String note, List<String> headings, List<List<Cell>> rows) {
        return new DisplayTable(Text.of("signing." + key), note, headings, rows).covering(TimeBasis.of(project()));
    }

    private static List<String> headings(String... keys) {
        return Stream.of(keys).map(key -> Text.of("signing.heading." + key)).toList();
    }

    /** Each actor's outcome alone and in the deal, and any side payments. */
    public DisplayTable gains() {
        boolean hasSidePayments = project().study().allowsSidePayments();
        var rows = new ArrayList<List<Cell>>();
        Alone.in(result)
                .ifPresent(alone -> project().actors().forEach(actor -> {
                    var outcome = alone.outcome(project(), actor);
                    var gain = alone.clearGain(result.plan(), actor);
                    var row = new ArrayList<>(List.of(
                            name(actor),
                            Cell.of(actor.objective().label().text()),
                            outcome.isPresent()
                                    ? Cell.outcome(project(), actor, outcome.getAsDouble())
                                    : Cell.of(Text.of("signing.unknown")),
                            Cell.outcome(project(), actor, result.plan().outcome(actor)),
                            gain.isPresent()
                                    ? Cell.booked(project(), gain.getAsDouble())
                                            .signed()
                                            .stressed()
                                    : ABSENT));
                    if (hasSidePayments) {
                        row.add(money(result.plan().ledger().sidePaymentTo(actor.id()))
                                .signed());
                    }
                    rows.add(row);
                }));
        var ownViews = project().actors().stream()
                .filter(actor -> project().investor(actor).hasOwnView())
                .toList();
        var typed = Alone.in(result).stream()
                .flatMap(alone -> alone.typed().stream())
                .map(id -> Names.ofAccount(project(), id).text())
                .toList();
        return table(
                "alone",
                ((typed.isEmpty() ? "" : Text.of("signing.alone.typed", Text.all(typed)))
                                + (ownViews.isEmpty()
                                        ? ""
                                        : " " + Text.of("invest.gains.beforeTax", Names.all(project(), ownViews))))
                        .strip(),
                headings("actor", "objective", "alone", "deal", "gain", "sidePayment")
                        .subList(0, hasSidePayments ? 6 : 5),
                rows);
    }

    /** The groups that are nearest to leaving. One that only adds an idle member to a more tempted group is passed over. */
    public DisplayTable groups(int most) {
        var stability = Stability.in(result);
        var shown = new ArrayList<Stability.Group>();
        double dust = dust();
        for (var group : stability.map(Stability::groups).orElse(List.of())) {
            boolean saysMore = shown.size() < most
                    && group.actors().size() > 1
                    && group.worth() > dust
                    && shown.stream()
                            .noneMatch(other -> group.actors().containsAll(other.actors())
                                    && group.worth() <= other.worth() + dust);
            if (saysMore) {
                shown.add(group);
            }
        }
        var rows = shown.stream().map(group -> {
            boolean leaves = stability.orElseThrow().tempted().contains(group);
            var excess = money(group.excess()).signed();
            return List.of(
                    Cell.of(members(group)),
                    money(group.worth()),
                    money(group.worth() - group.excess()),
                    leaves ? excess.stressed() : excess,
                    Cell.of(Text.of(leaves ? "signing.leaves" : "signing.stays")));
        });
        return table(
                "groups",
                stability
                        .map(found -> Text.of(
                                "signing.groups.note", money(found.worth()).text()))
                        .orElse(""),
                headings("group", "worth", "inDeal", "excess", "verdict"),
                rows.toList());
    }

    /** A group of nearly everyone is named by those who are left out. */
    private String members(Stability.Group group) {
        var others = project().actors().stream()
                .filter(actor -> !group.actors().contains(actor.id()))
                .toList();
        return (group.actors().size() > 3 && others.size() < group.actors().size()
                        ? Message.of("signing.allBut", Names.all(project(), others))
                        : new Verdict(result).names(group))
                .text();
    }

    /** A column for each way to share, with each actor's gain over going alone. */
    public DisplayTable ways() {
        var columns = new LinkedHashMap<String, Map<String, Double>>();
        Alone.in(result).ifPresent(alone -> {
            var ways = WaysToShare.in(result);
            var own = project().study().method();
            columns.put(
                    Text.of("signing.thisDeal"),
                    Objects.requireNonNull(
                            ways.with(own, result.plan(), alone).gains().get(own.key())));
            for (var compared : ComparedMethods.in(result).byMethod().entrySet()) {
                ways = ways.with(compared.getKey(), compared.getValue(), alone);
            }
            for (var method : List.of(Methods.LEXIMIN, Methods.NASH, Methods.MARKET)) {
                var gains = ways.gains().get(method.key());
                if (gains != null && method != own) {
                    columns.put(method.label().text(), gains);
                }
            }
        });
        var shares = Stability.in(result).map(Stability::shares);
        shares.ifPresent(found -> {
            columns.put(Text.of("window.keyword.shapley"), found.shapley());
            columns.put(Text.of("window.keyword.nucleolus"), found.nucleolus());
        });
        var rows = new ArrayList<List<Cell>>();
        if (columns.size() > 1) {
            for (var actor : project().actors()) {
                rows.add(Stream.concat(
                                Stream.of(name(actor)),
                                columns.values().stream()
                                        .map(gains -> Optional.ofNullable(gains.get(actor.id()))
                                                .map(this::money)
                                                .orElse(ABSENT)))
                        .toList());
            }
            rows.add(Stream.concat(
                            Stream.of(Cell.of(Text.of("report.allTogether"))),
                            columns.values().stream()
                                    .map(gains -> money(gains.values().stream()
                                            .mapToDouble(Double::doubleValue)
                                            .sum())))
                    .map(Cell::stressed)
                    .toList());
        }
        var note = new ArrayList<>(List.of(Text.of("signing.ways.note")));
        shares.ifPresent(found -> {
            note.add(Text.of("signing.ways.shares"));
            found.shapleyErrors().values().stream()
                    .max(Comparator.naturalOrder())
                    .filter(error -> error > 0)
                    .ifPresent(error ->
                            note.add(Text.of("signing.ways.error", money(error).text())));
        });
        return table(
                "ways",
                String.join(" ", note),
                Stream.concat(headings("actor").stream(), columns.keySet().stream())
                        .toList(),
                rows);
    }

    /** For each actor who might leave, a row for each of those who would lose most, and for each demand that would go short. */
    public DisplayTable departures() {
        var rows = new ArrayList<List<Cell>>();
        for (var departure : Departures.in(result).map(Departures::each).orElse(List.of())) {
            var own = consequences(departure);
            for (int i = 0; i < own.size(); i++) {
                var leaver = i == 0
                        ? Cell.of(Names.ofAccount(project(), departure.leaver()).text())
                                .stressed()
                        : Cell.of("");
                rows.add(Stream.concat(Stream.of(leaver), own.get(i).stream()).toList());
            }
        }
        var headings = rows.stream().allMatch(row -> row.get(3).text().isEmpty())
                ? headings("leaver", "left", "loss")
                : headings("leaver", "left", "loss", "lack");
        return table(
                "departures",
                Text.of("signing.departures.note"),
                headings,
                rows.stream().map(row -> row.subList(0, headings.size())).toList());
    }

    private List<List<Cell>> consequences(Departures.Departure departure) {
        var blank = Cell.of("");
        if (!departure.operable()) {
            return List.of(List.of(Cell.of(Text.of("signing.inoperable")), blank, blank));
        }
        var lacks = new LinkedHashMap<String, List<String>>();
        departure.lacks().forEach((id, amount) -> {
            var demand = project().get(id, Demand.class);
            lacks.computeIfAbsent(demand.owner(), absent -> new ArrayList<>())
                    .add(Cell.carried(
                                    project(),
                                    amount,
                                    project()
                                            .get(demand.carrier(), Carrier.class)
                                            .unit())
                            .text());
        });
        double dust = dust();
        var losers = departure.losses().entrySet().stream()
                .filter(loss -> loss.getValue() > dust)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
        var named = Stream.concat(lacks.keySet().stream(), losers.stream().limit(MOST_LOSERS))
                .distinct()
                .toList();
        var rows = new ArrayList<List<Cell>>();
        for (String id : named) {
            // An actor who goes short saves the price of what it lacks, which is no gain.
            rows.add(List.of(
                    Cell.of(Names.ofAccount(project(), id).text()),
                    losers.contains(id)
                            ? money(departure.losses().getOrDefault(id, 0.0))
                            : Cell.of(Text.of("signing.unpriced")),
                    Cell.of(Text.all(lacks.getOrDefault(id, List.of())))));
        }
        var further = losers.stream().filter(id -> !named.contains(id)).toList();
        if (!further.isEmpty()) {
            rows.add(List.of(
                    Cell.of(Text.of("signing.furtherLosers", further.size())),
                    money(further.stream()
                            .mapToDouble(id -> departure.losses().getOrDefault(id, 0.0))
                            .sum()),
                    blank));
        }
        return rows.isEmpty() ? List.of(List.of(Cell.of(Text.of("signing.nobodyLoses")), blank, blank)) : rows;
    }
}
