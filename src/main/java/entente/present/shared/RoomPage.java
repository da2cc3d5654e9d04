package entente.present.shared;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Totals;
import entente.present.Summary;
import entente.present.chart.Figure;
import entente.present.chart.OutlookChart;
import entente.present.chart.Shade;
import entente.present.chart.flow.SankeyQuantity;
import entente.present.shared.RoomState.Status;
import entente.present.table.DisplayTable;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.secrecy.Audience;
import entente.project.secrecy.ResultKind;
import entente.study.Result;
import entente.text.Message;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the projector shows. It holds only words, bars and pictures that its audience may see, and the projector is given nothing else.
 *
 * @param isFaded whether the bars or the picture are not those of the terms on the table
 * @param facts a few lines under the bars
 */
public record RoomPage(
        String title,
        String headline,
        Status status,
        String remark,
        boolean isFaded,
        List<SatisfactionBar> bars,
        List<String> facts,
        List<DisplayTable> tables,
        Optional<Picture> picture) {
    private static final int MOST_MOVES = 4;
    private static final int MOST_PROPOSALS = 4;
    private static final int MOST_ROWS = 12;

    /** The pages among which the facilitator chooses. */
    public enum View {
        DEAL,
        NETWORK,
        TERMS,
        FLOWS,
        CO2,
        PROPOSALS,
        ANSWER;

        public boolean isFor(Audience audience) {
            return switch (this) {
                case DEAL, NETWORK, PROPOSALS, ANSWER -> true;
                case TERMS, FLOWS -> audience.sees(ResultKind.DELIVERY);
                case CO2 -> audience.sees(ResultKind.TOTAL_CO2) && audience.sees(ResultKind.SATISFACTION);
            };
        }
    }

    /** A chart. The subject is equal for two pictures that look the same, so that neither is drawn twice. */
    public record Picture(Object subject, Function<Shade, Figure> figure) {}

    public static RoomPage of(RoomState state, View wanted, Audience audience) {
        var view = wanted.isFor(audience) ? wanted : View.DEAL;
        var writer = new Writer(state, audience);
        String title = Names.of(state.base(), state.base().about()).text();
        if (view == View.ANSWER && state.announcement().isPresent()) {
            var said = state.announcement().get();
            return new RoomPage(
                    title,
                    Text.of(said.allAgree() ? "shared.answer.all" : "shared.answer.notAll"),
                    Status.PROPOSAL,
                    Text.of("shared.answer.about", Text.quoted(said.proposal())),
                    false,
                    List.of(),
                    List.of(),
                    List.of(),
                    Optional.empty());
        } else if (view == View.PROPOSALS) {
            return new RoomPage(
                    title,
                    Text.of(state.compared().isEmpty() ? "shared.sides.none" : "shared.sides.heading"),
                    Status.PROPOSAL,
                    "",
                    false,
                    List.of(),
                    List.of(),
                    writer.proposals(),
                    Optional.empty());
        }
        boolean isDeal = view == View.DEAL || view == View.ANSWER;
        boolean showsClash =
                isDeal && audience.seesEverything() && !state.waysOut().isEmpty();
        return new RoomPage(
                title,
                writer.headline(),
                state.status(),
                writer.remark(),
                List.of(Status.EARLIER, Status.REFUSED, Status.FAILED).contains(state.status()),
                isDeal && !showsClash ? writer.bars() : List.of(),
                isDeal ? writer.facts() : List.of(),
                showsClash ? List.of(writer.clash()) : view == View.TERMS ? writer.terms() : List.of(),
                writer.picture(view));
    }

    private record Writer(RoomState state, Audience audience) {
        private Optional<Disclosure> shown() {
            return state.shown().map(result -> new Disclosure(result, audience));
        }

        private MoveWords words() {
            return new MoveWords(state.base(), audience, state.pins());
        }

        String headline() {
            return shown().filter(any -> state.status().givesVerdict())
                    .map(Disclosure::verdict)
                    .orElseGet(() -> Text.of("room.verdict." + state.status().key()));
        }

        String remark() {
            return state.proposal().map(run -> run.title().text()).orElseGet(() -> switch (state.status()) {
                case PREVIEW, ESTIMATE, EARLIER -> Text.of("shared.room.follows");
                case EXACT ->
                    ((audience.sees(ResultKind.SATISFACTION) ? Text.of("shared.room.scale") : "") + doubt()).strip();
                default -> "";
            });
        }

        /** A sentence where the search ended before it had proven the deal to be the best. */
        private String doubt() {
            return state.shown()
                    .filter(result -> !result.isOptimal())
                    .map(result -> " " + new Summary(result).proof() + ".")
                    .orElse("");
        }

        List<SatisfactionBar> bars() {
            if (state.steps().isPresent()) {
                return SatisfactionBar.of(state.table(), state.steps().get()).stream()
                        .filter(bar -> audience.sees(ResultKind.SATISFACTION, bar.id()))
                        .map(bar -> audience.sees(ResultKind.ACCOUNTS, bar.id())
                                ? bar
                                : bar.withoutAmounts(OptionalDouble.empty()))
                        .toList();
            }
            return shown().map(each -> each.bars(state.pinned()).stream()
                            .map(bar -> state.status().givesVerdict() ? bar : bar.withoutVerdict())
                            .toList())
                    .orElseGet(() -> audience.sees(ResultKind.SATISFACTION)
                            ? SatisfactionBar.unknown(state.table().inForce())
                            : List.of());
        }

        List<String> facts() {
            var facts = new ArrayList<String>();
            shown().filter(each -> !each.co2().isEmpty() && state.steps().isEmpty() && state.status() != Status.REFUSED)
                    .ifPresent(now -> {
                        var before = state.pinned()
                                .map(result -> new Disclosure(result, audience).co2())
                                .filter(was -> !was.equals(now.co2()));
                        facts.add(new MoveWords.Line(
                                        TimeBasis.of(now.result().project())
                                                .named(Message.of("report.heading.co2"))
                                                .text(),
                                        before.orElse(""),
                                        now.co2())
                                .text());
                    });
            var lines = state.proposal().isPresent() ? List.<MoveWords.Line>of() : words().lines(state.moves());
            int count = lines.size() > MOST_MOVES ? MOST_MOVES - 1 : lines.size();
            lines.stream().limit(count).forEach(line -> facts.add(line.text()));
            if (count < lines.size()) {
                facts.add(Text.of("shared.room.moreMoves", lines.size() - count));
            }
            return facts;
        }

        DisplayTable clash() {
            var rows = new ArrayList<List<Cell>>();
            for (var way : state.waysOut()) {
                new MoveWords(state.table(), audience, state.pins())
                        .offered(way)
                        .forEach(line -> rows.add(List.of(
                                Cell.of(Text.of("room.wayOut", state.waysOut().indexOf(way) + 1)),
                                Cell.of(line.what()),
                                Cell.of(line.before()),
                                Cell.of(line.after()).stressed())));
            }
            return new DisplayTable(
                    "",
                    "",
                    List.of(
                            "",
                            Text.of("room.clash.redLine"),
                            Text.of("room.clash.asked"),
                            Text.of("room.clash.offered")),
                    rows);
        }

        /** The contracts as they are solved, and then whatever has been moved. */
        List<DisplayTable> terms() {
            var moved = words().lines(state.proposal().isPresent() ? List.of() : state.moves()).stream()
                    .map(line -> List.of(
                            Cell.of(line.what()),
                            Cell.of(line.before()),
                            Cell.of(line.after()).stressed()))
                    .toList();
            return Stream.concat(
                            shown().map(Disclosure::deliveries).stream(),
                            Stream.of(new DisplayTable("", "", Disclosure.headings("moved", "before", "now"), moved)))
                    .filter(table -> !table.rows().isEmpty())
                    .toList();
        }

        /** One table, so that the columns of the outcomes and of the differences line up. */
        List<DisplayTable> proposals() {
            var columns = state.compared().stream()
                    .skip(Math.max(0, state.compared().size() - MOST_PROPOSALS))
                    .map(SideBySide.Column::of)
                    .toList();
            var outcomes = SideBySide.outcomes(columns, audience);
            var differences = SideBySide.differences(columns, audience).rows();
            int room = Math.max(2, MOST_ROWS - outcomes.rows().size());
            String note = outcomes.hasBars() ? Text.of("shared.sides.brief") : "";
            return columns.isEmpty()
                    ? List.of()
                    : List.of(new DisplayTable(
                            "",
                            differences.size() > room
                                    ? (note + " " + Text.of("shared.sides.further", differences.size() - room)).strip()
                                    : note,
                            outcomes.headings(),
                            Stream.concat(
                                            outcomes.rows().stream(),
                                            differences.stream().limit(room))
                                    .toList()));
        }

        Optional<Picture> picture(View view) {
            var plan = state.shown().map(Result::plan);
            return switch (view) {
                case NETWORK -> {
                    var solved = shown().filter(any -> state.status() != Status.REFUSED);
                    var map = solved.map(PartyMap::of)
                            .orElseGet(() -> PartyMap.of(state.table().inForce()));
                    String note = solved.map(Disclosure::mapNote).orElse("");
                    yield Optional.of(new Picture(map, shade -> map.figure(note, shade)));
                }
                case FLOWS ->
                    plan.map(each -> new Picture(List.of(view, each, audience), shade -> {
                        var carrier = SankeyQuantity.of(each.project()).get(0);
                        return audience.seesEverything()
                                ? carrier.overHorizon(new Totals(each), shade)
                                : carrier.underContracts(each, shade);
                    }));
                case CO2 ->
                    plan.filter(any -> state.proposal().isEmpty())
                            .map(each -> new Picture(
                                    List.of(view, each, state.outlook()),
                                    shade -> OutlookChart.of(
                                            state.outlook(), each, OutlookChart.liesOnCurve(each.project()), shade)));
                default -> Optional.empty();
            };
        }
    }
}
