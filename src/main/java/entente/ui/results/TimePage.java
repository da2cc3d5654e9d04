package entente.ui.results;

import static entente.ui.look.Parts.styled;

import entente.present.chart.time.DurationChart;
import entente.present.chart.time.HeatMap;
import entente.present.chart.time.Operation;
import entente.present.chart.time.Operation.Curve;
import entente.present.chart.time.TimeChart;
import entente.project.component.Carrier;
import entente.project.contract.Actor;
import entente.project.time.Horizon.Span;
import entente.study.Result;
import entente.text.Text;
import entente.ui.help.Subject;
import entente.ui.look.Parts;
import entente.ui.look.Tabs;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jfree.chart.fx.ChartViewer;

/** One carrier over the chosen period: step by step, or as a heat map and duration curves. */
final class TimePage implements ResultPage {
    private final ResultsContext context;
    private final ObjectProperty<Boolean> stepByStep = new SimpleObjectProperty<>(true);
    private final Choice<Carrier> carrier = new Choice<>("time-carrier", Carrier::name, Carrier::id, this::change);
    private final Choice<Optional<Actor>> actor = Choice.ofActors("time-actor", this::change);
    private final Choice<Curve> curve = new Choice<>("time-curve", Curve::name, Curve::name, this::change);
    private final CheckBox detail = Parts.named(new CheckBox(Text.of("window.time.detail")), "time-detail");
    private final PeriodBar bar;
    private final FigureView steps;
    private final FigureView heat;
    private final FigureView duration;
    private final HBox patterns;
    private final VBox page;
    private final Redraw redraw;
    private List<Object> subject = List.of();
    private Optional<Operation> operation = Optional.empty();
    private double grip;
    private Span gripped = new Span(0, 1);

    TimePage(ResultsContext context) {
        this.context = context;
        bar = new PeriodBar(context);
        steps = new FigureView(context, "time-chart", Subject.TIME);
        heat = new FigureView(context, "heat-map", Subject.HEAT_MAP);
        duration = new FigureView(context, "duration-chart", Subject.DURATION);
        patterns = styled(new HBox(heat, duration), "side-by-side");
        VBox.setVgrow(patterns, Priority.ALWAYS);
        var scroller = ResultPage.filling(steps, patterns);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        var views = Tabs.of(
                List.of(true, false),
                stepByStep,
                each -> each ? "steps" : "patterns",
                each -> Text.of(each ? "window.time.steps" : "window.time.patterns"));
        page = styled(
                new VBox(
                        styled(new HBox(carrier.box, actor.box, views, curve.box, detail), "button-row"),
                        scroller,
                        bar),
                "result-page");
        redraw = new Redraw(
                page,
                () -> List.of(
                        context.totals(),
                        context.period.get(),
                        carrier.value(),
                        actor.value(),
                        curve.value().map(Curve::name),
                        stepByStep.get(),
                        detail.isSelected(),
                        context.shade()),
                this::draw);
        context.period.subscribe(this::change);
        stepByStep.subscribe(this::change);
        detail.selectedProperty().subscribe(this::change);
        zoomAndPan(steps.viewer());
    }

    /** The wheel zooms around the pointer, and a drag moves the period. */
    private void zoomAndPan(ChartViewer viewer) {
        DoubleUnaryOperator share = x -> {
            var info = viewer.getRenderingInfo();
            return info == null
                    ? 0
                    : (x - info.getPlotInfo().getDataArea().getMinX())
                            / Math.max(1, info.getPlotInfo().getDataArea().getWidth());
        };
        viewer.getCanvas().setOnScroll(event -> {
            var span = context.period.get();
            double length = span.to() - span.from();
            double wanted = Math.max(4, length * Math.exp(-event.getDeltaY() / 150));
            PeriodBar.move(context, span.from() + share.applyAsDouble(event.getX()) * (length - wanted), wanted);
            event.consume();
        });
        viewer.getCanvas().setOnMousePressed(event -> {
            grip = share.applyAsDouble(event.getX());
            gripped = context.period.get();
        });
        viewer.getCanvas().setOnMouseDragged(event -> {
            int length = gripped.to() - gripped.from();
            PeriodBar.move(context, gripped.from() + (grip - share.applyAsDouble(event.getX())) * length, length);
        });
    }

    private void change() {
        redraw.soon();
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        var project = result.project();
        var main = project.mainCarrier();
        carrier.offer(project.linkedCarriers().stream()
                .sorted(Comparator.comparing(each -> !main.equals(Optional.of(each))))
                .toList());
        actor.offer(Choice.everyoneAndEach(project));
        redraw.now();
    }

    private void draw() {
        bar.show();
        List<Object> wanted = List.of(context.totals(), carrier.value(), actor.value());
        if (!wanted.equals(subject)) {
            subject = wanted;
            operation = carrier.value()
                    .map(chosen -> new Operation(
                            context.totals().plan(), chosen, actor.value().flatMap(each -> each)));
            curve.offer(operation.map(Operation::all).orElse(List.of()));
        }
        Parts.show(steps, stepByStep.get() && operation.isPresent());
        Parts.show(patterns, !stepByStep.get() && operation.isPresent());
        Parts.show(curve.box, !stepByStep.get());
        Parts.show(detail, stepByStep.get());
        var span = context.period.get();
        operation.ifPresent(found -> {
            if (stepByStep.get()) {
                steps.show(shade ->
                        detail.isSelected() ? TimeChart.of(found, span, shade) : TimeChart.plain(found, span, shade));
            } else {
                var chosen = curve.value().orElse(found.total);
                heat.show(shade -> HeatMap.of(chosen, found.horizon, span, shade));
                duration.show(shade -> DurationChart.of(
                        chosen.equals(found.total) ? found.supplyWithTotal() : List.of(chosen),
                        found.horizon,
                        span,
                        shade));
            }
        });
    }
}
