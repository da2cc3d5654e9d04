package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.Variant;
import entente.project.check.BadInput;
import entente.project.parameter.Value;
import entente.study.front.ParetoMethod;
import entente.tools.samples.IslandSupply;
import java.util.List;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class FrontWindowTest extends WindowTestBase {
    @Test
    void everyVariantGetsAWholeFrontAndAPointBecomesAVariant() throws BadInput {
        open(IslandSupply.project(48));
        push(KeyCode.F5);
        await("#front-point");
        until(() -> !window.solves.isRunning());
        click("#solve-variants");
        var runs = window.app.runs();
        until(() -> !window.solves.isRunning() && runs.fronts().all().size() == 3);
        assertThat(runs.fronts().all()).allMatch(front -> front.points().size() == 12);

        interact(() -> lookup("#front-point").queryAs(Slider.class).setValue(11));
        until(() -> wordsIn("#front-figures").contains("Point 12 of 12"));
        for (String view : List.of("per-unit", "sizes", "cost", "co2")) {
            click("#tab-front-" + view);
        }
        click("#adopt-design");
        assertThat(project().variants().values())
                .last()
                .extracting(Variant::name)
                .isEqualTo("Base project, point 12");

        showResultPage("life");
        assertThat(wordsIn("#other-plan")).anyMatch(words -> words.contains("point 12 of the 12"));
        assertThat(wordsIn("#indicators")).contains("Levelised cost");
    }

    @Test
    void aThresholdLeavesTheResultUpToDate() throws BadInput {
        open(IslandSupply.project(24));
        push(KeyCode.F5);
        await("#front-point");
        interact(() ->
                window.app.document().edit("", now -> now.with("study", ParetoMethod.BUDGET, new Value.Amount(5e6))));
        assertThat(window.solves.isOutOfDate()).isFalse();
        assertThat(window.app.runs().fronts().settings().values().number(ParetoMethod.BUDGET))
                .isEqualTo(5e6);
    }
}
