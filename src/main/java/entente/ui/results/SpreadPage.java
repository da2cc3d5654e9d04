package entente.ui.results;

import static entente.ui.look.Parts.styled;

import entente.present.chart.ScenarioCharts;
import entente.present.table.ScenarioTables;
import entente.present.table.ShadowTable;
import entente.project.component.Carrier;
import entente.study.Result;
import entente.study.explain.Spread;
import entente.ui.help.Subject;
import entente.ui.look.Parts;
import java.util.List;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** Cost, unserved demand and each actor's range, from scenario to scenario. */
final class SpreadPage implements ResultPage {

    private final Choice<Carrier> carrier = new Choice<>("unserved-carrier", Carrier::name, Carrier::id, this::change);
    private final FigureView cost;
    private final FigureView unserved;
    private final TablePanel stakes;
    private final TablePanel outcomes;
    private final TablePanel prices;
    private final ScrollPane page;
    private final Redraw redraw;

    SpreadPage(ResultsContext context) {

        cost = new FigureView(context, "scenario-costs", Subject.SCENARIOS);
        unserved = new FigureView(context, "scenario-unserved", Subject.SCENARIOS);
        stakes = new TablePanel(context, "stakes");
        outcomes = new TablePanel(context, "scenario-outcomes");
        prices = new TablePanel(context, "scenario-prices");
        page = ResultPage.filling(
                stakes,
                styled(new HBox(Parts.spacer(), carrier.box), "button-row"),
                styled(new HBox(cost, unserved), "side-by-side"),
                outcomes,
                prices);
        redraw = new Redraw(
                page,
                () -> List.of(context.app.runs().expected(), carrier.value(), context.shade()),
                () -> context.app.runs().expected().ifPresent(this::draw));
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
        redraw.now();
    }

    private void draw(Result result) {
        var spread = new Spread(result);
        carrier.offer(spread.lackingCarriers());
        Parts.show(carrier.box.getParent(), spread.lackingCarriers().size() > 1);
        Parts.show(unserved, carrier.value().isPresent());
        cost.show(shade -> new ScenarioCharts(spread, shade).cost());
        carrier.value().ifPresent(chosen -> unserved.show(shade -> new ScenarioCharts(spread, shade).unserved(chosen)));
        stakes.showIfAny(ScenarioTables.stakes(spread));
        outcomes.show(ScenarioTables.outcomes(spread));
        prices.showIfAny(ShadowTable.of(result));
    }
}
