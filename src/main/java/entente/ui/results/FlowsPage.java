package entente.ui.results;

import static entente.ui.look.Parts.styled;

import entente.present.chart.flow.SankeyQuantity;
import entente.study.Result;
import entente.text.Text;
import entente.ui.help.Subject;
import entente.ui.look.Tabs;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The Sankey diagram of one matter over the chosen period. */
final class FlowsPage implements ResultPage {
    private final ResultsContext context;
    private final ObjectProperty<Boolean> byActor = new SimpleObjectProperty<>(true);
    private final Choice<SankeyQuantity> matter =
            new Choice<>("matter", SankeyQuantity::label, each -> List.of(each.sort(), each.carrier()), this::change);
    private final PeriodBar bar;
    private final FigureView figure;
    private final VBox page;
    private final Redraw redraw;

    FlowsPage(ResultsContext context) {
        this.context = context;
        bar = new PeriodBar(context);
        figure = new FigureView(context, "sankey", Subject.FLOWS);
        var scroller = ResultPage.filling(figure);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        var detail = Tabs.of(
                List.of(true, false),
                byActor,
                each -> each ? "by-actor" : "by-component",
                each -> Text.of(each ? "window.byActor" : "window.byComponent"));
        page = styled(new VBox(styled(new HBox(matter.box, detail), "button-row"), scroller, bar), "result-page");
        redraw = new Redraw(
                page,
                () -> List.of(context.totals(), context.period.get(), matter.value(), byActor.get(), context.shade()),
                this::draw);
        context.period.subscribe(this::change);
        byActor.subscribe(this::change);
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
        matter.offer(SankeyQuantity.of(result.project()));
        redraw.now();
    }

    private void draw() {
        bar.show();
        var totals = context.totals();
        var span = context.period.get();
        matter.value().ifPresent(chosen -> figure.show(shade -> chosen.figure(totals, span, byActor.get(), shade)));
    }
}
