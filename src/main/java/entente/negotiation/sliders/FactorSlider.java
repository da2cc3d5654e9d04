package entente.negotiation.sliders;

import entente.project.Project;
import entente.project.edit.Knob;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.time.Series;
import entente.text.Message;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;

/**
 * A slider that changes a series or a number by a percentage of the project's own, and so never shows the value itself. It runs from
 * nothing to twice that value.
 */
public record FactorSlider(Project base, Knob knob, Message label, Message remark) implements RoomSlider {
    /** The changes, in percent, that can be typed. */
    public static final Range TYPED = Range.between(-100, 900);

    private static final int PERCENT_IN_A_NOTCH = 5;

    @Override
    public Message help() {
        return Message.of("room.whatIf.factor.help");
    }

    @Override
    public double notch() {
        return PERCENT_IN_A_NOTCH / 200.0;
    }

    /** By how many percent the table's value lies above the project's. */
    public double change(Project table) {
        double factor = base.scalesSeries(knob.id(), knob.key())
                ? series(base).factorTo(series(table)).orElse(1)
                : knob.value(table).orElse(0) / knob.value(base).orElse(1);
        return Math.rint(1e8 * (factor - 1)) / 1e6 + 0.0;
    }

    private Series series(Project project) {
        return Objects.requireNonNull(project.series().get(knob.id()));
    }

    public Project changedBy(Project table, double percent) {
        double factor = tidy(1 + percent / 100);
        return knob.parameter(base)
                .map(parameter -> {
                    double own = knob.value(base).orElse(1);
                    double value = factor == 1 ? own : parameter.range().nearest(tidy(factor * own));
                    return knob.turned(
                            table, parameter.form() == Parameter.Form.WHOLE_NUMBER ? Math.rint(value) : value);
                })
                .orElseGet(() ->
                        table.with(factor == 1 ? series(base) : series(base).times(factor)));
    }

    /** Without the noise of binary arithmetic.  */
    private static double tidy(double number) {
        return new BigDecimal(number, new MathContext(10)).doubleValue();
    }

    @Override
    public double position(Project table) {
        return Range.SHARE.nearest((100 + change(table)) / 200);
    }

    @Override
    public Project movedTo(Project table, double position) {
        return changedBy(table, PERCENT_IN_A_NOTCH * Math.rint((200 * position - 100) / PERCENT_IN_A_NOTCH));
    }

    @Override
    public boolean followsDrag() {
        return false;
    }
}
