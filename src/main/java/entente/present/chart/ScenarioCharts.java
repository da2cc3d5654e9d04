package entente.present.chart;

import entente.model.accounts.TimeBasis;
import entente.project.component.Carrier;
import entente.study.explain.Spread;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;

/** Cost and unserved demand from scenario to scenario. */
public record ScenarioCharts(Spread spread, Shade shade) {
    public Figure cost() {
        var project = spread.result().project();
        var rows = spread.plans().entrySet().stream()
                .map(each -> new RangeFigure.Row(
                        each.getKey().label(),
                        0,
                        basis().money(each.getValue().ledger().operatingCost()),
                        Numbers.percent(each.getKey().weight())))
                .toList();
        return new RangeFigure(Gauge.money("", project), rows, shade)
                .marking(basis().money(spread.result().plan().ledger().operatingCost()))
                .draw(
                        Text.of("report.scenarios.cost"),
                        Text.of("report.scenarios.mean") + " " + basis().note().text());
    }

    public Figure unserved(Carrier carrier) {
        var rows = spread.plans().entrySet().stream()
                .map(each -> new RangeFigure.Row(
                        each.getKey().label(),
                        0,
                        basis().amount(each.getValue().unserved(carrier)),
                        Numbers.percent(each.getKey().weight())))
                .toList();
        return new RangeFigure(Gauge.of("", carrier.unit()), rows, shade)
                .marking(basis().amount(spread.result().plan().unserved(carrier)))
                .draw(
                        Text.of("report.heading.unserved", UserText.inSentence(UserText.oneLine(carrier.name()))),
                        Text.of("report.scenarios.mean") + " " + basis().note().text());
    }

    private TimeBasis basis() {
        return TimeBasis.of(spread.result().project());
    }
}
