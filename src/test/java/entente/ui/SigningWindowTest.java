package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.present.diagram.Diagram;
import entente.present.diagram.Drafter;
import entente.project.check.BadInput;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Value;
import entente.study.groups.Stability;
import entente.testing.Markets;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The questions that a stakeholder asks about a deal, in the results and in the room. */
class SigningWindowTest extends WindowTestBase {
    private void solve(Sketch sketch) throws BadInput {
        open(sketch.project());
        click("#solve");
        await("#verdict");
        until(() -> !window.solves.isRunning());
    }

    private void enter(Sketch sketch) throws BadInput {
        open(sketch.project());
        click("#show-negotiate");
        until(() -> window.room.exact().flatMap(Stability::in).isPresent()
                || window.room
                        .answers
                        .refusalProperty()
                        .get()
                        .filter(found -> !found.isSeeking())
                        .isPresent());
    }

    private void clickWhenReady(String query) {
        until(() -> lookup(query)
                .match(node -> isShown(node) && !node.isDisabled())
                .tryQuery()
                .isPresent());
        click(query);
    }

    @Test
    void theSigningPageAnswersEachOfItsQuestions() throws BadInput {
        solve(Markets.rivals("leximin"));

        showResultPage("signing");
        assertThat(textOf("#signing-verdict")).startsWith("cheap and town could leave together");
        assertThat(wordsIn("#signing-table")).contains("Alone", "€876,000");
        click("#tab-signing-groups");
        assertThat(wordsIn("#signing-table")).contains("cheap and town", "Would leave");
        click("#tab-signing-ways");
        assertThat(wordsIn("#signing-table"))
                .contains("Shapley value", "Nucleolus", "Nash bargain", "Market prices", "€613,200");
        click("#tab-signing-departures");
        assertThat(wordsIn("#signing-table")).contains("Who leaves", "town");
    }

    @Test
    void aCardExplainsItsBarAndItsPriceCanBeTried() throws BadInput {
        solve(Markets.rivals("leximin"));

        Platform.runLater(() -> lookup("#why-cheap").queryAs(Hyperlink.class).fire());
        until(() ->
                lookup("#take-price").match(WindowTestBase::isShown).tryQuery().isPresent());
        assertThat(textOf("#outcome-alone")).isEqualTo("€0");
        assertThat(wordsIn("#explanation")).anyMatch(sentence -> sentence.startsWith("dear stands most in its way"));
        click("#take-price");

        until(() -> value("cheap-plant-town-load", Link.PRICE).equals(new Value.Amount(6.6)));
    }

    @Test
    void oneClickMendsAMisleadingScale() throws BadInput {
        solve(Markets.rivals("leximin").set("town", "walk_away=300"));

        interact(() -> lookup("#overview-truer-scales").queryButton().fire());

        assertThat(value("town", Actor.WALK_AWAY)).isEqualTo(new Value.Word(Actor.ALONE));
        until(() -> !window.solves.isRunning()
                && lookup("#overview-truer-scales").tryQuery().isEmpty());
    }

    @Test
    void theRoomAsksWhyAndWhatIfSomeoneLeaves() throws BadInput {
        enter(Markets.rivals("leximin"));

        click("#bar-town");
        await("#explanation");
        assertThat(textOf("#outcome-alone")).isEqualTo("€876,000");
        push(KeyCode.ESCAPE);
        clickWhenReady("#room-signing");
        clickWhenReady("#tab-room-signing-departures");
        until(() -> wordsIn("#room-signing-table").contains("Who leaves"));
        push(KeyCode.ESCAPE);
        click("#tab-what-if");
        interact(() -> lookup("#takes-part-dear").queryAs(CheckBox.class).fire());

        until(() -> textOf("#room-verdict").startsWith("Every actor would sign"));
        assertThat(lookup("#bar-dear").tryQuery()).isEmpty();
    }

    @Test
    void theRoomFindsPricesThatSuitBothAndPutsThemOnTheTable() throws BadInput {
        enter(Markets.rivals("leximin").set("dear", "enabled=false").set("cheap-plant-town-load", "price=11"));

        clickWhenReady("#room-better");
        await("#better-search");
        fill("#better-cheap-plant-town-load-low", "20");
        click("#better-search");
        assertThat(textOf("#better-fault")).contains("above the highest");
        fill("#better-cheap-plant-town-load-low", "2");
        click("#better-search");
        clickWhenReady("#take-offer");

        until(() -> window.room.hasMoves());
        assertThat(window.room
                        .table()
                        .contract("cheap-plant-town-load")
                        .orElseThrow()
                        .listedPrice())
                .isEqualTo(6);
    }

    @Test
    void aClashOfRedLinesIsEndedByOtherPrices() throws BadInput {
        enter(Markets.rivals("leximin").set("cheap", "must_have=25").set("dear", "must_have=12"));

        clickWhenReady("#room-end-clash");
        clickWhenReady("#take-offer");

        until(() -> window.room.exact().isPresent());
        assertThat(window.room.exact().orElseThrow().standings().get(1).outcome())
                .isGreaterThan(11.99);
    }

    @Test
    void theCanvasFadesWhatIsSwitchedOffAndHidesLinksToAnIdleCompressor() {
        var valley = new Sketch(HydrogenValley.project(24)).set("p3", "enabled=false");

        var plain = new Drafter().draft(valley.project(), List.of());
        var compressing =
                new Drafter().draft(valley.set("p1-tank", "model=mean-work").project(), List.of());

        assertThat(plain.faded()).contains("p3", "p3-reformer", "p3-c1").doesNotContain("c1-demand");
        assertThat(plain.wires())
                .extracting(Diagram.Wire::id)
                .contains("solar-p1")
                .doesNotContain("solar-p1-compressor");
        assertThat(compressing.wires()).extracting(Diagram.Wire::id).contains("solar-p1-compressor");
    }
}
