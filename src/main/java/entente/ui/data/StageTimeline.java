package entente.ui.data;

import entente.project.Names;
import entente.project.Project;
import entente.project.economics.Economics;
import entente.project.time.Dates;
import entente.project.time.Period;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import java.util.Collections;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;

/** The project's years as a bar, with one piece for each stage. Below it stand the years of whatever has dates of its own. */
final class StageTimeline extends GridPane {
    private static final int MOST_DATED = 5;

    StageTimeline() {
        setId("stage-timeline");
        getStyleClass().add("stage-timeline");
    }

    /** The project's values may be faulty. */
    void show(Project project) {
        var chronology = project.chronology();
        int life = (int) Economics.YEARS
                .range()
                .nearest(project.economics()
                        .values()
                        .typedNumber(Economics.YEARS)
                        .orElse(1));
        getChildren().clear();
        var year = new ColumnConstraints();
        year.setPercentWidth(100.0 / life);
        getColumnConstraints().setAll(Collections.nCopies(life, year));
        for (var stage : chronology.stages()) {
            var years = chronology.yearsOf(stage);
            place(
                    stage.name().isBlank()
                            ? chronology.words(years).text()
                            : Text.of("result.span.both", UserText.name(stage.name()), chronology.words(years)),
                    "stage-piece",
                    years,
                    life,
                    0);
        }
        int row = 1;
        for (var element : project.elements().values().stream()
                .filter(Dates::areSetOn)
                .limit(MOST_DATED)
                .toList()) {
            var years = chronology.serviceOf(element).within(Period.WHOLE_LIFE);
            place(
                    Text.of("result.span.both", Names.of(project, element), chronology.words(years)),
                    "dated-piece",
                    years,
                    life,
                    row++);
        }
    }

    private void place(String words, String styleClass, Period years, int life, int row) {
        var shown = years.within(Period.WHOLE_LIFE);
        if (shown.count(life) > 0) {
            var piece = Parts.label(words, styleClass);
            piece.setMaxWidth(Double.MAX_VALUE);
            piece.setMinWidth(0);
            piece.setTooltip(new Tooltip(words));
            add(piece, shown.firstYear() - 1, row, shown.count(life), 1);
        }
    }
}
