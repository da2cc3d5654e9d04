package entente.present.chart.life;

import entente.model.appraisal.Appraisal;
import entente.present.chart.BarFigure;
import entente.present.chart.Figure;
import entente.present.chart.Gauge;
import entente.present.chart.Shade;
import entente.present.table.Cash;
import entente.present.table.LifeTables;
import entente.text.Numbers;
import entente.text.Text;
import java.util.stream.IntStream;

/** What comes in and goes out in each year, and the balance so far. */
public final class CashChart {
    private CashChart() {}

    public static Figure of(Appraisal appraisal, Shade shade) {
        var years = IntStream.rangeClosed(0, appraisal.years())
                .mapToObj(year -> LifeTables.year(appraisal.project(), year).text())
                .toList();
        var figure = new BarFigure(Text.of("report.heading.year"), years, Gauge.money("", appraisal.project()), shade);
        Cash.partsOf(appraisal).forEach(figure::layer);
        double[] balances = appraisal.balances();
        var payback = appraisal.payback();
        String gist = payback.value().isPresent()
                ? Text.of("report.cash.paysBack", Numbers.fixed(payback.value().getAsDouble(), 1))
                : LifeTables.noPayback(appraisal).text();
        return figure.line(Text.of("report.heading.balance"), year -> balances[year])
                .draw(Text.of("report.cash"), gist, 250);
    }
}
