package entente.present.chart;

import entente.project.Project;
import entente.text.Numbers;
import entente.text.Text;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.function.DoubleFunction;
import org.jfree.chart.axis.NumberAxis;

/** What an axis measures. Large sums are shown in thousands or millions, and CO₂ in tonnes. */
public record Gauge(String name, String unit, DoubleFunction<String> words) {
    private static final String CO2 = "kg";
    private static final String SHARE = "share";

    public static Gauge money(String name, Project project) {
        String currency = project.economics().currency();
        return new Gauge(name, currency, amount -> Numbers.roughMoney(amount, currency));
    }

    public static Gauge co2(String name) {
        return new Gauge(name, CO2, Numbers::co2);
    }

    /** Its values are shares, and are shown as percentages. */
    public static Gauge share(String name) {
        return new Gauge(name, SHARE, Numbers::percent);
    }

    public static Gauge of(String name, String unit) {
        return new Gauge(name, unit, amount -> Numbers.withUnit(amount, unit));
    }

    /** It holds both numbers, with a little room beyond them. Its values stay in the gauge's own unit. */
    public NumberAxis axis(double lowest, double highest, Shade shade) {
        double largest = Math.max(Math.abs(lowest), Math.abs(highest));
        boolean isMoney = unit.matches("[A-Z]{3}");
        double each = unit.equals(SHARE)
                ? 0.01
                : isMoney && largest >= 2e6 ? 1e6 : (isMoney || unit.equals(CO2)) && largest >= 1e4 ? 1e3 : 1;
        String shown = each == 1
                ? unit
                : each < 1 ? "%" : isMoney ? Text.of(each == 1e6 ? "report.millions" : "report.thousands", unit) : "t";
        var axis = Axes.amount(
                name.isEmpty() || shown.isEmpty() ? name + shown : Text.of("report.inUnit", name, shown), shade);
        var digits = axis.getNumberFormatOverride();
        axis.setNumberFormatOverride(new NumberFormat() {
            @Override
            public StringBuffer format(double number, StringBuffer to, FieldPosition position) {
                return digits.format(number / each + 0.0, to, position);
            }

            @Override
            public StringBuffer format(long number, StringBuffer to, FieldPosition position) {
                return format((double) number, to, position);
            }

            @Override
            public Number parse(String text, ParsePosition position) {
                return each * digits.parse(text, position).doubleValue();
            }
        });
        double room = highest - lowest > 1e-6 * largest ? 0.05 * (highest - lowest) : Math.max(1e-3, 0.05 * largest);
        axis.setRange(lowest == 0 && highest > 0 ? -room / 4 : lowest - room, highest + room);
        return axis;
    }
}
