package entente.ui.results;

import static entente.ui.look.Parts.styled;

import entente.model.appraisal.Appraisal;
import entente.present.chart.life.CashChart;
import entente.present.table.LifeTables;
import entente.project.contract.Actor;
import entente.study.Result;
import entente.ui.help.Subject;
import entente.ui.look.Parts;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The plan over the project's life: the indicators and the cash flows of the whole or of one actor. */
final class LifePage implements ResultPage {
    private final ResultsContext context;
    private final Choice<Optional<Actor>> actor = Choice.ofActors("life-actor", this::change);
    private final FigureView chart;
    private final TablePanel indicators;
    private final TablePanel flows;
    private final ScrollPane page;
    private final Redraw redraw;

    LifePage(ResultsContext context) {
        this.context = context;
        chart = new FigureView(context, "cash-flows", Subject.CASH);
        indicators = styled(new TablePanel(context, "indicators"), "toll", "wide");
        flows = new TablePanel(context, "cash-table");
        page = ResultPage.filling(actor.box, styled(new HBox(chart, indicators), "side-by-side"), flows);
        redraw = new Redraw(page, () -> List.of(context.totals(), actor.value(), context.shade()), this::draw);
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
        actor.offer(Choice.everyoneAndEach(result.project()));
        Parts.show(actor.box, !result.project().actors().isEmpty());
        redraw.now();
    }

    private void draw() {
        var plan = context.totals().plan();
        var appraisal = actor.value()
                .flatMap(each -> each)
                .map(chosen -> Appraisal.byOwnProduct(plan, chosen.id()))
                .orElseGet(() -> Appraisal.of(plan));
        chart.show(shade -> CashChart.of(appraisal, shade));
        indicators.show(LifeTables.indicators(appraisal));
        flows.show(LifeTables.cashFlows(appraisal));
    }
}
