package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.exchange.Studies;
import entente.project.About;
import entente.project.component.Component;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ImportedStudyTest extends WindowTestBase {
    private void drop(Path study) {
        Platform.runLater(() -> window.drops.drop(List.of(study), new Point2D(5, 5)));
        await("#open-imported");
    }

    private void group(String ids, String... answers) {
        interact(() -> window.app.select(Set.of(ids.split(" "))));
        shortcut(KeyCode.G);
        await("#asked-ok");
        for (int at = 0; at < answers.length; at++) {
            fill("#asked-" + at, answers[at]);
        }
        click("#asked-ok");
        until(() -> project().actors().stream().anyMatch(actor -> actor.name().equals(answers[0])));
    }

    /** The maker's hydrogen costs 1.75 for each kilogram, and the city could buy it elsewhere at 5. */
    @Test
    void aDroppedStudyIsSharedOutAmongActorsAndGivesAFairDeal() throws IOException {
        drop(Studies.depot().write(folder, true));
        click("#open-imported");
        await("#node-stack");
        click("#node-stack");
        group("stack tank", "Maker");
        group("buses", "City", "3", "5");

        assertThat(project().get("pipes", Component.class).owner()).isEqualTo("maker");
        assertThat(project().contracts())
                .singleElement()
                .satisfies(contract -> assertThat(contract.listedPrice()).isEqualTo(3));
        click("#solve");
        await("#verdict");
        until(() -> textOf("#verdict").startsWith("Every actor would sign"));
    }

    @Test
    void whatMayChangeTheAnswerMustBeAcceptedFirst() throws IOException {
        drop(Studies.depot().set("Stack", "UseAgeing=true").write(folder, false));

        assertThat(wordsIn(".problem-list")).anyMatch(words -> words.contains("UseAgeing"));
        assertThat(lookup("#open-imported").queryButton().isDisabled()).isTrue();
        click("#accept-changes");
        click("#open-imported");
        await("#node-stack");
        assertThat(project().about().values().text(About.DESCRIPTION)).contains("UseAgeing");
    }
}
