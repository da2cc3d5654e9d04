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
import java.awt.Color;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What comes in and goes out in each year, and the balance so far. */
public final class CashChart {
    private static final String TAX = "#8a94a3";

    private CashChart() {}

    private static String colour(Cash cash) {
        return switch (cash) {
            case INCOME -> "#009e73";
            case OPERATION -> "#e69f00";
            case UPKEEP -> "#cc79a7";
            case BUILDING -> "#3b82d6";
            case SUPPORT -> "#d55e00";
        };
    }

    public static Figure of(Appraisal appraisal, Shade shade) {
        var years = IntStream.rangeClosed(0, appraisal.years())
                .mapToObj(year -> LifeTables.year(appraisal.project(), year).text())
                .toList();
        var figure = new BarFigure(Text.of("report.heading.year"), years, Gauge.money("", appraisal.project()), shade);
        Cash.partsOf(appraisal)
                .forEach((name, part) -> figure.layer(
                        name,
                        Color.decode(Stream.of(Cash.values())
                                .filter(cash -> cash.label().equals(name))
                                .findFirst()
                                .map(CashChart::colour)
                                .orElse(TAX)),
                        part));
        double[] balances = appraisal.balances();
        var payback = appraisal.payback();
        String gist = payback.value().isPresent()
                ? Text.of("report.cash.paysBack", Numbers.fixed(payback.value().getAsDouble(), 1))
                : LifeTables.noPayback(appraisal).text();
        return figure.line(Text.of("report.heading.balance"), year -> balances[year])
                .draw(Text.of("report.cash"), gist, 250);
    }
}
