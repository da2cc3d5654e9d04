package entente.ui.room;

import entente.negotiation.sliders.FactorSlider;
import entente.negotiation.sliders.RoomSlider;
import entente.negotiation.sliders.TermSlider;
import entente.present.form.Field;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.text.Language;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.TypedNumber;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/** The box beside a slider, in which its value can be typed. */
interface SliderEntry {
    static SliderEntry of(RoomSlider slider) {
        return slider instanceof TermSlider own ? new OfValue(own) : new OfChange((FactorSlider) slider);
    }

    String text(Project table);

    String unit(Project table);

    /** Why the typed text cannot be taken, if it cannot. */
    Optional<String> fault(Project table, String typed);

    /** The text must have no fault. */
    Project with(Project table, String typed);

    /** Takes the parameter's own value. */
    record OfValue(TermSlider slider) implements SliderEntry {
        /** Its value is the one that the slider shows. */
        private Field field(Project table) {
            var element = table.get(slider.id(), Element.class);
            return new Field(
                    table,
                    element.with(
                            slider.parameter(), slider.shown(element.values().get(slider.parameter()))),
                    slider.parameter());
        }

        private Value read(Project table, String typed) {
            return typed.isBlank() && !slider.canBeOff()
                    ? field(table).value()
                    : field(table).read(typed);
        }

        @Override
        public String text(Project table) {
            return field(table).text();
        }

        @Override
        public String unit(Project table) {
            return field(table).unit();
        }

        @Override
        public Optional<String> fault(Project table, String typed) {
            var field = field(table);
            var value = read(table, typed);
            boolean fits = value instanceof Value.Amount amount
                    ? slider.range().contains(amount.number())
                    : slider.canBeOff() && value.equals(slider.parameter().fallback());
            if (fits) {
                return Optional.empty();
            }
            if (value instanceof Value.Word word && TypedNumber.isAmbiguous(word.text())) {
                return field.fault(value);
            }
            DoubleFunction<String> words = number -> (field.text(
                                    new Value.Amount(number), Language.current().decimalMark())
                            + " " + field.unit())
                    .strip();
            return Optional.of(Text.of(
                    slider.canBeOff() ? "room.dial.outside.off" : "room.dial.outside",
                    Text.quoted(field.text(value, Language.current().decimalMark())),
                    words.apply(slider.range().lowest()),
                    words.apply(slider.range().highest())));
        }

        @Override
        public Project with(Project table, String typed) {
            var value = read(table, typed);
            return value.equals(field(table).value()) ? table : slider.set(table, slider.stored(value));
        }
    }

    /** Takes a change in percent, with or without its sign. */
    record OfChange(FactorSlider slider) implements SliderEntry {
        private static OptionalDouble percent(String typed) {
            return typed.isBlank()
                    ? OptionalDouble.of(0)
                    : TypedValues.number(typed.replace("%", ""), "").stream()
                            .filter(FactorSlider.TYPED::contains)
                            .findFirst();
        }

        @Override
        public String text(Project table) {
            return Numbers.signed(slider.change(table), TypedNumber.write(slider.change(table)));
        }

        @Override
        public String unit(Project table) {
            return "%";
        }

        @Override
        public Optional<String> fault(Project table, String typed) {
            return percent(typed).isPresent()
                    ? Optional.empty()
                    : Optional.of(Text.of(
                            "room.dial.outside",
                            Text.quoted(typed),
                            Numbers.percent(FactorSlider.TYPED.lowest() / 100),
                            Numbers.percent(FactorSlider.TYPED.highest() / 100)));
        }

        @Override
        public Project with(Project table, String typed) {
            return slider.changedBy(table, percent(typed).orElseThrow());
        }
    }
}
