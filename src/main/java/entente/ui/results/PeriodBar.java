package entente.ui.results;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.styled;

import entente.project.time.Horizon;
import entente.project.time.Horizon.Span;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.look.Parts;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.controlsfx.control.RangeSlider;

/** Picks the period that the flows and the charts over time show. */
final class PeriodBar extends HBox {
    private final ResultsContext context;
    private final RangeSlider slider = Parts.named(new RangeSlider(0, 1, 0, 1), "period");
    private final Label words = Parts.named(label("", "muted", "period-words"), "period-words");
    private boolean isShowing;

    PeriodBar(ResultsContext context) {
        this.context = context;
        getStyleClass().addAll("button-row", "period-bar");
        slider.setAccessibleText(Text.of("window.period"));
        setHgrow(slider, Priority.ALWAYS);
        slider.setMaxWidth(Double.MAX_VALUE);
        slider.lowValueProperty().subscribe(this::take);
        slider.highValueProperty().subscribe(this::take);
        getChildren()
                .addAll(
                        words,
                        slider,
                        length("day", 24),
                        length("week", 7 * 24),
                        length("month", 30 * 24),
                        length("all", Integer.MAX_VALUE));
    }

    private Horizon horizon() {
        return context.totals().plan().project().horizon();
    }

    private Button length(String key, int hours) {
        var button = Parts.named(styled(new Button(Text.of("window.period." + key)), "flat", "small"), "period-" + key);
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event ->
                move(context, context.period.get().from(), hours / horizon().stepHours()));
        return button;
    }

    /** Shows so many steps from this one, or as near to that as the horizon allows. */
    static void move(ResultsContext context, double from, double length) {
        int all = context.totals().horizon().to();
        int steps = (int) Math.max(1, Math.min(all, Math.round(length)));
        int first = (int) Math.max(0, Math.min(all - steps, Math.round(from)));
        context.period.set(new Span(first, first + steps));
    }

    private void take() {
        if (!isShowing) {
            move(context, slider.getLowValue(), slider.getHighValue() - slider.getLowValue());
        }
    }

    void show() {
        var span = context.period.get();
        words.setText(Text.of(
                "window.periodShown",
                Numbers.shortMoment(horizon().startOf(span.from()), horizon().zone()),
                Numbers.shortMoment(horizon().startOf(span.to()), horizon().zone())));
        if (!slider.isPressed()) {
            isShowing = true;
            slider.setMax(horizon().steps());
            slider.setBlockIncrement(Math.max(1, horizon().steps() / 52.0));
            slider.setLowValue(0);
            slider.setHighValue(span.to());
            slider.setLowValue(span.from());
            isShowing = false;
        }
    }
}
