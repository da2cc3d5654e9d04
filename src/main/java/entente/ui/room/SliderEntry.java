package entente.ui.room;

import entente.negotiation.sliders.TermSlider;
import entente.project.Project;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.text.Language;
import entente.text.Text;
import entente.text.TypedNumber;
import entente.ui.form.Field;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** The box beside a slider, in which its value can be typed. */
record SliderEntry(TermSlider slider) {
    /** Why a typed value cannot be taken, if it cannot. */
    Optional<String> fault(Project table, Value value) {
        var field = field(table);
        boolean fits = value instanceof Value.Amount amount
                ? slider.range().contains(amount.number())
                : slider.canBeOff() && value.equals(slider.parameter().fallback());
        if (fits) {
            return Optional.empty();
        }
        if (value instanceof Value.Word word && TypedNumber.isAmbiguous(word.text())) {
            return field.fault(value);
        }
        DoubleFunction<String> words = number ->
                (field.text(new Value.Amount(number), Language.current().decimalMark()) + " " + field.unit()).strip();
        return Optional.of(Text.of(
                slider.canBeOff() ? "room.dial.outside.off" : "room.dial.outside",
                Text.quoted(field.text(value, Language.current().decimalMark())),
                words.apply(slider.range().lowest()),
                words.apply(slider.range().highest())));
    }

    /** Its value is the one that the slider shows. */
    Field field(Project table) {
        var element = table.get(slider.id(), Element.class);
        return new Field(
                table,
                element.with(slider.parameter(), slider.shown(element.values().get(slider.parameter()))),
                slider.parameter());
    }
}
