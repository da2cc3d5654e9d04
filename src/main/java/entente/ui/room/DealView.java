package entente.ui.room;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Compression;
import entente.model.plan.Plan;
import entente.model.plan.Totals;
import entente.negotiation.GuidedPath;
import entente.negotiation.terms.TermChanges;
import entente.present.Summary;
import entente.present.chart.OutlookChart;
import entente.present.chart.PathChart;
import entente.present.chart.flow.SankeyQuantity;
import entente.present.chart.time.PressureCharts;
import entente.present.shared.PartyMap;
import entente.present.shared.RoomState;
import entente.present.shared.SatisfactionBar;
import entente.project.Project;
import entente.study.Result;
import entente.study.Run;
import entente.text.Text;
import entente.ui.help.HelpButton;
import entente.ui.help.Subject;
import entente.ui.look.Parts;
import entente.ui.look.Tabs;
import entente.ui.results.Caveats;
import entente.ui.results.FigureView;
import entente.ui.results.ResultsContext;
import entente.ui.state.AppState;
import entente.ui.state.room.Answer;
import entente.ui.state.room.Room;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** What the room looks at: the bars, the flows and the CO₂ curve, or why there is no plan. */
final class DealView extends VBox {
    private static final double FADED = 0.4;

    /** A picture of earlier terms must stay readable, since the room compares the next one with it. */
    private static final double DIMMED = 0.65;

    private final Room room;
    private final ResultsContext context;
    private final BarsPanel bars;
    private final DealQuestions questions;
    private final Label legend = Parts.named(paragraph("", "muted", "dial-remark"), "room-legend");
    private final CheckBox frozen = Parts.named(new CheckBox(Text.of("room.freeze")), "freeze");
    private final RefusalView refusal;
    private final MovesStrip moves;
    private final FigureView parties;
    private final Label caption = Parts.named(paragraph("", "item-name"), "room-caption");

    private final FigureView path;
    private final FigureView pressure;
    private final ObjectProperty<Boolean> showsPressure = new SimpleObjectProperty<>(true);
    private final Node chartTabs = Tabs.of(
            List.of(false, true),
            showsPressure,
            each -> each ? "room-pressure" : "room-flows",
            each -> Text.of(each ? "window.view.pressure" : "window.view.flows"));
    private double zoom = 1;

    private final Caveats notes = new Caveats("room-notes");
    private final FigureView flows;
    private final FigureView curve;
    private final VBox barsPanel;
    private final HBox charts;
    private List<Object> drawnParties = List.of();
    private List<Object> drawnFlows = List.of();
    private List<Object> drawnCurve = List.of();

    DealView(Room room, AppState app, ResultsContext context) {
        this.room = room;
        this.context = context;
        questions = new DealQuestions(room, app, context);
        bars = new BarsPanel("", Optional.of(questions::explain));
        refusal = new RefusalView(room, questions);
        moves = new MovesStrip(room, context);
        parties = new FigureView(context, "room-parties", Subject.PARTIES);
        getStyleClass().add("room-picture");
        flows = new FigureView(context, "room-flows", Subject.FLOWS);
        curve = new FigureView(context, "room-curve", Subject.CO2);
        path = new FigureView(context, "room-path", Subject.PATH);
        pressure = new FigureView(context, "room-pressure", Subject.PRESSURE);
        showsPressure.subscribe(() -> refresh(zoom, room.projection.state()));
        frozen.setMinWidth(USE_PREF_SIZE);
        frozen.setTooltip(new Tooltip(Text.of("room.freeze.help")));
        frozen.setOnAction(event -> {
            if (frozen.isSelected()) {
                room.freeze();
            } else {
                room.thaw();
            }
        });
        var heading = styled(
                new HBox(
                        label(Text.of("report.satisfaction"), "room-heading"),
                        HelpButton.of("room-bars", Subject.SATISFACTION::hint),
                        Parts.spacer(),
                        questions,
                        chartTabs,
                        frozen),
                "button-row");
        barsPanel = styled(
                new VBox(heading, bars, legend, styled(new HBox(notes, questions.truerScales), "button-row")), "panel");
        charts = styled(new HBox(flows, pressure, curve), "side-by-side");
        setVgrow(charts, Priority.ALWAYS);
        HBox.setHgrow(notes, Priority.ALWAYS);
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(caption, refusal, barsPanel, moves, charts, parties, path);
    }

    void refresh(double magnification, RoomState state) {
        zoom = magnification;
        var status = state.status();
        var selected = state.proposal();
        var steps = state.steps();
        var walk = room.guide.stateProperty().get();
        var other = selected.map(Run::result).or(walk::deal);
        boolean isRefused = status == RoomState.Status.REFUSED || status == RoomState.Status.FAILED;
        refusal.show(room.answers.refusalProperty().get().filter(any -> selected.isEmpty()));
        Parts.show(caption, selected.isPresent());
        selected.ifPresent(run -> caption.setText(Text.of(
                room.proposals.isOnTable(run) ? "room.proposal.shown.onTable" : "room.proposal.shown",
                Text.quoted(run.title().text()))));
        Parts.show(moves, selected.stream().allMatch(room.proposals::isOnTable));
        moves.show(state.moves());
        Parts.show(charts, state.shown().isPresent() && steps.isEmpty());
        Parts.show(parties, state.shown().isEmpty() && steps.isEmpty());
        Parts.show(path, steps.isPresent());
        Stream.of(barsPanel, charts)
                .forEach(part -> part.setOpacity(isRefused ? FADED : status == RoomState.Status.EARLIER ? DIMMED : 1));
        showFreeze(other.map(Result::project).orElse(room.table()), walk.path().isPresent());
        questions.show(other.or(room::exact).filter(any -> steps.isEmpty() && !isRefused));
        Parts.show(questions, steps.isEmpty());
        if (steps.isPresent()) {
            showPath(steps.get());
        } else if (state.shown().isPresent()) {
            var grade = room.answers
                    .answerProperty()
                    .get()
                    .filter(any -> other.isEmpty())
                    .map(Answer::grade)
                    .orElse(Answer.Grade.EXACT);
            showBars(
                    state.shown().get(),
                    other.isPresent() || status.givesVerdict(),
                    room.pinProperty().get().filter(any -> state.pinned().isPresent()));
            showCharts(
                    state.shown().get().plan(),
                    selected.stream().allMatch(room.proposals::isOnTable),
                    grade != Answer.Grade.ESTIMATE);
        } else {
            showParties();
        }
    }

    /** Before the first answer, the room can already see who is at the table. */
    private void showParties() {
        var project = room.table().inForce();
        bars.show(SatisfactionBar.unknown(project));
        legend.setText("");
        notes.show(List.of());
        Parts.show(chartTabs, false);
        var map = PartyMap.of(project);
        List<Object> wanted = List.of(map, context.shade(), zoom);
        if (!wanted.equals(drawnParties)) {
            drawnParties = wanted;
            parties.show(shade -> map.figure("", shade), zoom);
        }
    }

    private void showFreeze(Project shown, boolean isWalking) {
        boolean isFrozen = TermChanges.isFrozen(shown);
        frozen.setSelected(isFrozen);
        frozen.setDisable(TermChanges.isFrozen(room.base())
                || isWalking
                || !shown.asksTheSameAs(room.table())
                || (!isFrozen && room.exact().isEmpty()));
    }

    private void showPath(GuidedPath steps) {
        path.show(shade -> PathChart.of(room.table(), steps.steps(), shade), zoom);
        bars.show(SatisfactionBar.of(room.table(), steps));
        legend.setText(Text.of("room.legend.guide"));
        notes.show(List.of());
        Parts.show(chartTabs, false);
    }

    private void showBars(Result result, boolean isExact, Optional<Room.Pin> pin) {
        bars.show(SatisfactionBar.of(result, pin.map(Room.Pin::result)).stream()
                .map(bar -> isExact ? bar : bar.withoutVerdict())
                .toList());
        legend.setText(Text.of(frozen.isSelected() ? "room.legend.frozen" : "room.legend.moving") + " "
                + Text.of("room.legend.span", TimeBasis.of(result.project()).span())
                + pin.map(pinned -> " " + Text.of("room.legend.pin", Text.quoted(pinned.name())))
                        .orElse("") + " " + Text.of("window.explain.hint"));
        // The notes judge the scales too, and those of a preview may be far off.
        var judged = isExact ? result : result.withScales(Map.of());
        var sentences = Stream.concat(new Summary(judged).notes().stream(), Text.each(room.nadirNotes()).stream())
                .distinct()
                .toList();
        notes.show(sentences);
    }

    private void showCharts(Plan plan, boolean hasTablePrices, boolean hasTrueTimes) {
        var vessel = Compression.vessels(plan).stream()
                .filter(any -> hasTrueTimes)
                .max(Comparator.comparing(each -> plan.size(each.id())));
        Parts.show(chartTabs, vessel.isPresent());
        Parts.show(pressure, vessel.isPresent() && showsPressure.get());
        Parts.show(flows, !pressure.isVisible());
        List<Object> wanted = List.of(plan, context.shade(), zoom, pressure.isVisible());
        if (!wanted.equals(drawnFlows)) {
            drawnFlows = wanted;
            if (pressure.isVisible()) {
                pressure.show(
                        shade -> new PressureCharts(new Compression(plan, vessel.orElseThrow()), shade).busiestWeek(),
                        zoom);
            } else {
                flows.show(
                        shade -> SankeyQuantity.of(plan.project()).get(0).overHorizon(new Totals(plan), shade), zoom);
            }
        }
        // The curve is that of the prices on the table.
        Parts.show(curve, hasTablePrices);
        var outlook = room.answers.outlookProperty().get();
        boolean isOnCurve = OutlookChart.liesOnCurve(plan.project());
        wanted = List.of(plan, outlook, isOnCurve, context.shade(), zoom);
        if (!wanted.equals(drawnCurve)) {
            drawnCurve = wanted;
            curve.show(shade -> OutlookChart.of(outlook, plan, isOnCurve, shade), zoom);
        }
    }
}
