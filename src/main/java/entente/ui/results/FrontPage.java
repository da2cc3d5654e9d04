package entente.ui.results;

import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;

import entente.model.plan.Plan;
import entente.present.chart.life.AlongFront;
import entente.present.form.Field;
import entente.present.table.FrontTables;
import entente.project.parameter.Parameter;
import entente.study.Result;
import entente.study.front.CostFront;
import entente.study.front.ParetoMethod;
import entente.study.methods.Adoption;
import entente.text.Text;
import entente.ui.form.FieldRow;
import entente.ui.help.Subject;
import entente.ui.look.Parts;
import entente.ui.look.Tabs;
import entente.ui.state.Runs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The fronts of cost against CO₂, with a slider that moves every other view to one of this run's points. */
final class FrontPage implements ResultPage {
    private enum View {
        TOTALS,
        PER_UNIT,
        SIZES,
        COST,
        CO2
    }

    private final ResultsContext context;
    private final Runs runs;
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.TOTALS);
    private final FigureView figure;
    private final TablePanel point;
    private final PointSlider slider = new PointSlider("front-point", this::choose);
    private final Map<Parameter, FieldRow> thresholds = new LinkedHashMap<>();
    private final Button compare;
    private final ScrollPane page;
    private final Redraw redraw;

    FrontPage(ResultsContext context) {
        this.context = context;
        runs = context.app.runs();
        figure = new FigureView(context, "front", Subject.FRONT);
        point = new TablePanel(context, "front-figures");
        slider.setAccessibleText(Text.of("report.heading.point"));
        compare = textButton(
                "solve-variants",
                MaterialDesignP.PLAYLIST_PLAY,
                Text.of("window.solveAll"),
                context.solves::startEveryVariantOrWarn);
        var views = Tabs.of(
                List.of(View.values()),
                view,
                each -> "front-" + Parameter.keyword(each),
                each -> Text.of("window.front." + Parameter.keyword(each)));
        var adopt = textButton(
                "adopt-design", MaterialDesignS.SOURCE_BRANCH_PLUS, Text.of("window.front.adopt"), this::adopt);

        var project = context.app.project();
        ParetoMethod.THRESHOLDS.forEach(each -> thresholds.put(
                each, new FieldRow(context.app, new Field(project, project.study(), each), parameter -> {})));
        var form = styled(new VBox(thresholds.values().toArray(Node[]::new)), "form", "panel");
        form.visibleProperty().bind(view.map(now -> now == View.TOTALS || now == View.PER_UNIT));
        form.managedProperty().bind(form.visibleProperty());
        page = ResultPage.alongFront(
                styled(new HBox(views, spacer(), compare), "button-row"),
                figure,
                slider.between("window.front.cheapest", "window.front.cleanest", adopt),
                point,
                form);
        redraw = new Redraw(
                page,
                () -> List.of(runs.shownProperty().get(), runs.fronts(), view.get(), context.shade()),
                () -> shown().ifPresent(this::draw));
        view.subscribe(redraw::soon);
        runs.all().subscribe(redraw::soon);
        context.app.document().stateProperty().subscribe(redraw::soon);
    }

    private Optional<Result> shown() {
        return runs.shownProperty().get().filter(result -> !CostFront.in(result).isEmpty());
    }

    private void choose(int index) {
        shown().filter(result -> index < CostFront.in(result).size())
                .ifPresent(
                        result -> runs.showPlan(Optional.of(CostFront.in(result).get(index))));
    }

    private void adopt() {
        runs.expected()
                .ifPresent(result -> context.adopt(
                        CostFront.in(result).indexOf(result.plan()),
                        (base, name) -> Adoption.ofPoint(base, name, result)));
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        redraw.now();
    }

    private void draw(Result result) {
        var points = CostFront.in(result);
        int chosen = points.indexOf(result.plan());
        var fronts = runs.fronts();
        var now = view.get();
        slider.show(points.size(), chosen);
        figure.show(shade -> switch (now) {
            case TOTALS, PER_UNIT -> fronts.figure(result.plan(), now == View.PER_UNIT, shade);
            case SIZES ->
                AlongFront.sizes(
                        result.project(), points.stream().map(Plan::sizes).toList(), chosen, shade);
            case COST, CO2 -> AlongFront.origins(points, chosen, now == View.COST, shade);
        });
        point.show(FrontTables.point(result));
        var state = context.app.document().state();
        Parts.show(compare, fronts.all().size() <= state.base().variants().size());
        thresholds.forEach((parameter, row) -> {
            row.show(state, state.project().study());
            Parts.show(row, parameter.unit().contains("/") == (now == View.PER_UNIT));
        });
    }
}
