package entente.negotiation.sliders;

import entente.negotiation.terms.RoundNumbers;
import entente.project.Project;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.text.Message;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * One slider: a parameter, and the values from its left end to its right.
 *
 * @param canBeOff whether the left end stands for "none"
 * @param remark a few words under its name
 * @param factor turns the parameter's number into the one that is shown, such as a year's. The two ends are shown numbers.
 */
public record TermSlider(
        String id,
        Parameter parameter,
        Message label,
        Message remark,
        double left,
        double right,
        boolean canBeOff,
        double factor)
        implements RoomSlider {
    private static final int FEWEST_STEPS = 100;

    /** A slider that shows the parameter's own number. */
    public TermSlider(
            String id,
            Parameter parameter,
            Message label,
            Message remark,
            double left,
            double right,
            boolean canBeOff) {
        this(id, parameter, label, remark, left, right, canBeOff, 1);
    }

    /** The table with the parameter at this value. A contract's other volumes move along where they must. */
    public Project set(Project table, Value value) {
        return Terms.QUANTITIES.contains(parameter) && value instanceof Value.Amount volume
                ? table.with(new Terms(table.get(id, Link.class)).withVolume(parameter, volume))
                : table.with(id, parameter, value);
    }

    /** The parameter's value as the slider shows it. */
    public Value shown(Value stored) {
        return factor != 1 && stored instanceof Value.Amount amount
                ? new Value.Amount(new BigDecimal(factor * amount.number(), new MathContext(7)).doubleValue())
                : stored;
    }

    /** The parameter's value for what the slider shows. */
    public Value stored(Value shown) {
        return shown instanceof Value.Amount amount ? new Value.Amount(amount.number() / factor) : shown;
    }

    private double step() {
        double step = RoundNumbers.roundStep(Math.abs(right - left) / FEWEST_STEPS);
        return parameter.form() == Parameter.Form.WHOLE_NUMBER ? Math.max(1, step) : step;
    }

    @Override
    public double notch() {
        return step() / Math.abs(right - left);
    }

    public Range range() {
        return Range.between(Math.min(left, right), Math.max(left, right));
    }

    @Override
    public Knob knob() {
        return new Knob(id, parameter.key());
    }

    @Override
    public Message help() {
        return parameter.help();
    }

    @Override
    public Project movedTo(Project table, double position) {
        return set(table, valueAt(position));
    }

    @Override
    public boolean followsDrag() {
        return parameter.isTerm();
    }

    @Override
    public double position(Project table) {
        return Range.SHARE.nearest(
                (table.get(id, Element.class).values().typedNumber(parameter).orElse(left / factor) * factor - left)
                        / (right - left));
    }

    public Value valueAt(double position) {
        if (canBeOff && position < notch() / 2) {
            return parameter.fallback();
        }
        double number = position <= 0
                ? left
                : position >= 1 ? right : RoundNumbers.snapped(left + position * (right - left), step());
        return stored(new Value.Amount(
                range().nearest(parameter.form() == Parameter.Form.WHOLE_NUMBER ? Math.rint(number) : number)));
    }
}
