package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.check.BadInput;
import entente.project.component.Demand;
import entente.testing.Investments;
import entente.ui.state.Workspace;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** A consultant's work with stages and support, in the window. */
class StagesWindowTest extends WindowTestBase {
    private void solve() {
        click("#solve");
        until(() -> window.app.runs().shownProperty().get().isPresent() && !window.solves.isRunning());
        await("#verdict");
    }

    private void showPage(Workspace workspace, String page) {
        interact(() -> window.app.workspaceProperty().set(workspace));
        click(page);
    }

    private void typeInto(int row, int column, String text) {
        click(cell(row, column));
        write(text);
        type(KeyCode.ENTER);
    }

    @Test
    void aDemandTriplesOverThreeStagesAndTheLeastPremiumGetsThePlantBuilt() throws BadInput {
        open(Investments.busDepot("leximin")
                .set("economics", "replacement=none")
                .project());
        showPage(Workspace.DATA, "#tab-stages");
        click("#add-stage");
        click("#add-stage");
        interact(() -> lookup("#vary-by-stage").queryAs(MenuButton.class).getItems().stream()
                .filter(item -> item.getText().equals("Depot of Buses"))
                .findFirst()
                .ifPresent(item -> ((Menu) item).getItems().get(0).fire()));
        typeInto(2, 3, "40");
        typeInto(2, 4, "60");

        assertThat(wordsIn("#stage-timeline")).containsExactly("2030–2034", "2035–2039", "2040–2044");
        assertThat(project().periods())
                .map(period ->
                        project().in(period).get("depot", Demand.class).values().number(Demand.DEMAND))
                .containsExactly(20.0, 40.0, 60.0);

        showPage(Workspace.SWEEP, "#tab-break-even");
        click("#break-even-search");
        until(() -> !wordsIn("#break-even-answer").isEmpty());
        assertThat(wordsIn("#break-even-answer").get(0))
                .contains("premium", "0.50", "everyone signs and Electrolyser of Maker is built");

        click("#break-even-apply");
        solve();
        assertThat(window.app.runs().shownProperty().get().orElseThrow().plan().size("stack"))
                .isPositive();
    }

    @Test
    void aStageIsPickedForTheResults() throws BadInput {
        open(Investments.growingDepot("least-cost").set("grid", "price=90").project());
        solve();
        click("#stage");
        click("2040–2044");

        assertThat(textOf("#verdict")).startsWith("In 2040–2044 the plan costs");
        assertThat(wordsIn("#card-buses")).anyMatch(words -> words.startsWith("525,600"));

        showResultPage("investors");
        assertThat(isShown(lookup("#whole-life").query())).isTrue();
        assertThat(String.join(" ", wordsIn(".result-page")))
                .contains("Grants and premiums pay", "What each investor earns");
    }

    @Test
    void aStageOutOfOrderIsMarkedInItsCell() throws BadInput {
        open(Investments.doubling(0).project());
        showPage(Workspace.DATA, "#tab-stages");
        typeInto(1, 3, "2030");

        assertThat(flaggedCells()).hasSize(1);
        assertThat(window.app.document().state().canBeSolved()).isFalse();
    }
}
