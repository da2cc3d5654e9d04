package entente.ui.state.room;

import entente.project.Project;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.text.Language;
import entente.text.Text;
import entente.text.TypedNumber;
import entente.ui.form.Field;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * One slider: a parameter, and the values from its left end to its right.
 *
 * @param canBeOff whether the left end stands for "none"
 * @param remark a few words under its name
 */
public record TermSlider(
        String id, Parameter parameter, String label, String remark, double left, double right, boolean canBeOff) {
    private static final int FEWEST_STEPS = 100;

    /** The largest of 1, 2 and 5 times a power of ten that is no more than this. */
    static double roundStep(double most) {
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    }

    static double snapped(double value, double step) {
        return new BigDecimal(step, new MathContext(1))
                .multiply(BigDecimal.valueOf(Math.round(value / step)))
                .doubleValue();
    }

    private double step() {
        return roundStep(Math.abs(right - left) / FEWEST_STEPS);
    }

    /** The share of the slider's length that one press of an arrow key moves. */
    public double notch() {
        return step() / Math.abs(right - left);
    }

    private Range range() {
        return Range.between(Math.min(left, right), Math.max(left, right));
    }

    public Field field(Project table) {
        return new Field(table, table.get(id, Element.class), parameter);
    }

    /** From 0 at the left to 1 at the right. */
    public double position(Project table) {
        return Range.SHARE.nearest(
                (field(table).element().values().typedNumber(parameter).orElse(left) - left) / (right - left));
    }

    public Value valueAt(double position) {
        if (canBeOff && position < notch() / 2) {
            return parameter.fallback();
        }
        double number =
                position <= 0 ? left : position >= 1 ? right : snapped(left + position * (right - left), step());
        return new Value.Amount(range().nearest(number));
    }

    /** Why a typed value cannot be taken, if it cannot. */
    public Optional<String> fault(Project table, Value value) {
        var field = field(table);
        boolean fits = value instanceof Value.Amount amount
                ? range().contains(amount.number())
                : canBeOff && value.equals(parameter.fallback());
        if (fits) {
            return Optional.empty();
        }
        if (value instanceof Value.Word word && TypedNumber.isAmbiguous(word.text())) {
            return field.fault(value);
        }
        DoubleFunction<String> words = number ->
                (field.text(new Value.Amount(number), Language.current().decimalMark()) + " " + field.unit()).strip();
        return Optional.of(Text.of(
                canBeOff ? "room.dial.outside.off" : "room.dial.outside",
                Text.quoted(field.text(value, Language.current().decimalMark())),
                words.apply(range().lowest()),
                words.apply(range().highest())));
    }
}
