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
import entente.project.Project;
import entente.study.Run;
import entente.text.Text;
import entente.ui.help.HelpButton;
import entente.ui.help.Subject;
import entente.ui.look.Parts;
import entente.ui.look.Tabs;
import entente.ui.results.FigureView;
import entente.ui.results.ResultsContext;
import entente.ui.state.AppState;
import entente.ui.state.room.Answer;
import entente.ui.state.room.LiveEvaluator;
import entente.ui.state.room.Room;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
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
    private final VBox refusal = Parts.named(styled(new VBox(), "notice", "failure"), "room-refusal");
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
    private Optional<Run> proposal = Optional.empty();
    private final Label notes = paragraph("", "muted", "dial-remark");
    private final FigureView flows;
    private final FigureView curve;
    private final VBox barsPanel;
    private final HBox charts;
    private Optional<LiveEvaluator.Refusal> refused = Optional.empty();
    private List<Object> drawnFlows = List.of();
    private List<Object> drawnCurve = List.of();

    DealView(Room room, AppState app, ResultsContext context) {
        this.room = room;
        this.context = context;
        questions = new DealQuestions(room, app, context);
        bars = new BarsPanel(questions::explain);
        getStyleClass().add("room-picture");
        flows = new FigureView(context, "room-flows", Subject.FLOWS);
        curve = new FigureView(context, "room-curve", Subject.CO2);
        path = new FigureView(context, "room-path", Subject.PATH);
        pressure = new FigureView(context, "room-pressure", Subject.PRESSURE);
        showsPressure.subscribe(() -> refresh(zoom, proposal));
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
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(caption, refusal, barsPanel, charts, path);
    }

    /** @param selected the proposal that is shown in place of the table, if any */
    void refresh(double magnification, Optional<Run> selected) {
        zoom = magnification;
        proposal = selected;
        var walk = room.guide.stateProperty().get();
        var steps =
                walk.path().filter(known -> selected.isEmpty() && walk.deal().isEmpty());
        var other = selected.map(Run::result).or(walk::deal);
        var answer = other.map(result -> new Answer(result.project(), result, Answer.Grade.EXACT))
                .or(room.answers.answerProperty()::get);
        showRefusal(room.answers.refusalProperty().get().filter(any -> selected.isEmpty()));
        Parts.show(caption, selected.isPresent());
        selected.ifPresent(run -> caption.setText(Text.of(
                room.proposals.isOnTable(run) ? "room.proposal.shown.onTable" : "room.proposal.shown",
                Text.quoted(run.title().text()))));
        Parts.show(barsPanel, answer.isPresent() || steps.isPresent());
        Parts.show(charts, answer.isPresent() && steps.isEmpty());
        Parts.show(path, steps.isPresent());
        boolean isBehind = room.answers.withheldProperty().get().isPresent() && other.isEmpty() && steps.isEmpty();
        Stream.of(barsPanel, charts)
                .forEach(part -> part.setOpacity(refused.isPresent() ? FADED : isBehind ? DIMMED : 1));
        showFreeze(
                answer.filter(any -> other.isPresent()).map(Answer::asked).orElse(room.table()),
                walk.path().isPresent());
        questions.show(other.or(room::exact).filter(any -> steps.isEmpty() && refused.isEmpty()));
        Parts.show(questions, steps.isEmpty());
        if (steps.isPresent()) {
            showPath(steps.get());
        } else {
            answer.ifPresent(found -> {
                // Losses against the pin would contradict the path, on which nobody loses.
                showBars(
                        found,
                        room.pinProperty()
                                .get()
                                .filter(any ->
                                        selected.isPresent() || walk.deal().isEmpty()));
                showCharts(
                        found.result().plan(),
                        selected.stream().allMatch(room.proposals::isOnTable),
                        found.grade() != Answer.Grade.ESTIMATE);
            });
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
        Parts.show(notes, false);
        Parts.show(chartTabs, false);
    }

    private void showBars(Answer answer, Optional<Room.Pin> pin) {
        boolean isExact = answer.grade() == Answer.Grade.EXACT;
        bars.show(SatisfactionBar.of(answer.result(), pin.map(Room.Pin::result)).stream()
                .map(bar -> isExact ? bar : bar.withoutVerdict())
                .toList());
        legend.setText(Text.of(frozen.isSelected() ? "room.legend.frozen" : "room.legend.moving") + " "
                + Text.of(
                        "room.legend.span",
                        TimeBasis.of(answer.result().project()).span())
                + pin.map(pinned -> " " + Text.of("room.legend.pin", Text.quoted(pinned.name())))
                        .orElse("") + " " + Text.of("window.explain.hint"));
        // The notes judge the scales too, and those of a preview may be far off.
        var judged = isExact ? answer.result() : answer.result().withScales(Map.of());
        var sentences = Stream.concat(new Summary(judged).notes().stream(), Text.each(room.nadirNotes()).stream())
                .distinct()
                .toList();
        notes.setText(String.join(" ", sentences));
        Parts.show(notes, !sentences.isEmpty());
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

    private void showRefusal(Optional<LiveEvaluator.Refusal> now) {
        Parts.show(refusal, now.isPresent());
        if (!now.equals(refused)) {
            refused = now;
            refusal.getChildren().clear();
            now.ifPresent(found -> {
                found.explanation().stream()
                        .limit(found.concessions().isEmpty() ? Long.MAX_VALUE : 1)
                        .forEach(sentence -> refusal.getChildren().add(paragraph(sentence)));
                if (found.isSeeking()) {
                    refusal.getChildren().add(paragraph(Text.of("room.seeking"), "muted"));
                }
                for (var concession : found.concessions()) {
                    var accept = Parts.named(
                            styled(new Button(Text.of("room.concede")), "small"),
                            "concede-" + found.concessions().indexOf(concession));
                    accept.setMinWidth(USE_PREF_SIZE);
                    accept.setOnAction(event -> room.concede(concession));
                    var cost = Parts.named(
                            paragraph(concession.cost().text()),
                            "cost-" + found.concessions().indexOf(concession));
                    Parts.show(cost, !cost.getText().isEmpty());
                    refusal.getChildren()
                            .add(styled(
                                    new HBox(
                                            accept,
                                            new VBox(
                                                    paragraph(concession.words().text(), "item-name"), cost)),
                                    "button-row"));
                }
                if (!found.concessions().isEmpty()) {
                    refusal.getChildren().add(questions.endingClash());
                }
            });
        }
    }
}
