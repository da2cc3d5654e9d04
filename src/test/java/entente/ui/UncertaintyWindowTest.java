package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.check.BadInput;
import entente.project.component.Source;
import entente.project.parameter.Value;
import entente.study.sweep.Sweep;
import entente.tools.samples.RenewableGrid;
import entente.tools.samples.Sketch;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class UncertaintyWindowTest extends WindowTestBase {
    private Path openGrid() throws BadInput {
        return open(
                new Sketch(RenewableGrid.project()).set("horizon", "steps=8").project());
    }

    @Test
    void scenariosAreEditedInATableAndPickedInTheResults() throws BadInput {
        openGrid();
        click("#show-data");
        click("#tab-scenarios");
        click(cell(0, 1));
        paste("0.5\t7");
        assertThat(project().scenarios().get(0).changeOf("solar", "unit_output"))
                .contains(new Value.Amount(7));
        assertThat(flaggedCells()).hasSize(9);
        click("#scale-weights");
        assertThat(flaggedCells()).isEmpty();

        push(KeyCode.F5);
        await("#verdict");
        showResultPage("scenarios");
        assertThat(wordsIn("#scenario-outcomes")).contains("Low sun, low wind", "Expected");
        interact(() -> lookup("#scenario").queryComboBox().getSelectionModel().selectLast());
        assertThat(window.app
                        .runs()
                        .shownProperty()
                        .get()
                        .orElseThrow()
                        .project()
                        .get("wind", Source.class)
                        .values()
                        .get(Source.UNIT_OUTPUT))
                .isEqualTo(new Value.SeriesRef("wind_low"));
        for (String view : List.of("overview", "flows", "time", "accounts")) {
            click("#tab-" + view);
        }
        assertThat(window.solves.isOutOfDate()).isFalse();
    }

    @Test
    void aSweepIsSetUpRunAndFoundAgainBesideItsProject() throws BadInput {
        var file = openGrid();
        click("#show-sweep");
        fill("#sweep-step-1", "0");
        click("#run-sweep");
        assertThat(textOf("#sweep-fault")).contains("the step is 0");
        fill("#sweep-step-1", "50 %");
        click("#add-axis");
        ComboBox<Object> subjects = lookup("#sweep-subject-2").queryComboBox();
        interact(() -> subjects.setValue(subjects.getItems().stream()
                .filter(subject -> subjects.getConverter().toString(subject).equals("Turbines"))
                .findFirst()
                .orElseThrow()));
        fill("#sweep-step-2", "100 %");
        click("#run-sweep");
        until(() -> textOf("#sweep-count").startsWith("6 of 6"));
        for (String view : List.of("lines", "sizes", "tornado", "table")) {
            click("#tab-sweep-" + view);
        }
        assertThat(wordsIn("#sweep-table")).contains("1,500,000 $/unit");

        interact(() -> window.open(file));
        until(() -> window.sweeps.all().isEmpty());
        click("#show-sweep");
        until(() -> window.sweeps
                .shownProperty()
                .get()
                .filter(record -> record.points().size() == 6)
                .isPresent());
    }

    @Test
    void theWindowsStopButtonStopsASweep() throws BadInput {
        openGrid();
        var endless =
                Sweep.checked(project(), "", List.of(Sweep.Axis.read(project(), "", "wind.capex=1:50000:1")), false);
        interact(() -> window.sweeps.start(endless));

        click("#stop");

        assertThat(window.sweeps.runningProperty().get()).isFalse();
        assertThat(lookup("#stop").queryButton().isDisabled()).isTrue();
    }
}
