package entente.negotiation.sliders;

import entente.negotiation.terms.RoundNumbers;
import entente.project.Project;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.text.Message;

/**
 * One slider: a parameter, and the values from its left end to its right.
 *
 * @param canBeOff whether the left end stands for "none"
 * @param remark a few words under its name
 */
public record TermSlider(
        String id, Parameter parameter, Message label, Message remark, double left, double right, boolean canBeOff) {
    private static final int FEWEST_STEPS = 100;

    private double step() {
        return RoundNumbers.roundStep(Math.abs(right - left) / FEWEST_STEPS);
    }

    /** The share of the slider's length that one press of an arrow key moves. */
    public double notch() {
        return step() / Math.abs(right - left);
    }

    public Range range() {
        return Range.between(Math.min(left, right), Math.max(left, right));
    }

    /** From 0 at the left to 1 at the right. */
    public double position(Project table) {
        return Range.SHARE.nearest(
                (table.get(id, Element.class).values().typedNumber(parameter).orElse(left) - left) / (right - left));
    }

    public Value valueAt(double position) {
        if (canBeOff && position < notch() / 2) {
            return parameter.fallback();
        }
        double number = position <= 0
                ? left
                : position >= 1 ? right : RoundNumbers.snapped(left + position * (right - left), step());
        return new Value.Amount(range().nearest(number));
    }
}
