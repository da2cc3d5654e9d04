package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.model.accounts.TimeBasis;
import entente.project.Openness;
import entente.project.check.BadInput;
import entente.project.contract.Actor;
import entente.project.edit.Knob;
import entente.testing.Markets;
import entente.testing.Readings;
import entente.text.Numbers;
import entente.ui.projector.Projector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class ConfidentialWorkshopTest extends WindowTestBase {
    private static final String OFFER = "clean-plant-town-load-price";

    /** The clean seller's cost, which nobody else may see. */
    private static final double COST = 3.8317;

    private void settle() {
        until(() -> window.room.exact().isPresent()
                && !window.room.answers.checkingProperty().get());
    }

    private static Stream<String> wordsOf(Node node) {
        var own = Stream.of(
                node instanceof javafx.scene.text.Text text ? text.getText() : null,
                node instanceof TextInputControl box ? box.getText() : null,
                node instanceof Labeled label ? label.getText() : null,
                node instanceof Control control && control.getTooltip() != null
                        ? control.getTooltip().getText()
                        : null,
                node.getAccessibleText());
        return Stream.concat(
                own.filter(Objects::nonNull),
                node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(ConfidentialWorkshopTest::wordsOf)
                        : Stream.empty());
    }

    /** Every word in the projector's window, be it shown or hidden. */
    private String projected() {
        WaitForAsyncUtils.waitForFxEvents();
        return wordsOf(lookup("#projector-page").query().getScene().getRoot())
                .collect(Collectors.joining("\n"))
                .replaceAll("\\h", " ");
    }

    private static Stream<MenuItem> itemsOf(List<MenuItem> items) {
        return items.stream()
                .flatMap(item -> Stream.concat(
                        Stream.of(item), item instanceof Menu menu ? itemsOf(menu.getItems()) : Stream.empty()));
    }

    private MenuItem document(String id) {
        click("#room-documents");
        var menu = lookup("#room-documents").queryAs(MenuButton.class);
        interact(menu::hide);
        return itemsOf(menu.getItems())
                .filter(item -> id.equals(item.getId()))
                .findFirst()
                .orElseThrow();
    }

    private String exported(String ending) throws IOException {
        Callable<Optional<Path>> file = () -> {
            try (var files = Files.list(folder)) {
                return files.filter(each -> each.toString().endsWith(ending)).findFirst();
            }
        };
        until(() -> file.call().isPresent());
        return Readings.ofPdf(Files.readAllBytes(
                        WaitForAsyncUtils.waitForAsync(60_000, file).orElseThrow()))
                .replaceAll("\\h", " ");
    }

    private void enter() throws BadInput {
        open(Markets.twoSellers("leximin")
                .set("clean-plant", "price=" + COST)
                .set("town", "target=4", "walk_away=9.1379")
                .project());
        click("#show-negotiate");
        settle();
    }

    private void closeProjector() {
        click("#projector-close");
        click("#projector-leave");
    }

    @Test
    void rivalsNegotiateToATermSheetWithoutSeeingEachOthersFigures() throws BadInput, IOException {
        enter();
        click("#room-projector");
        await("#projector-typed-" + OFFER);
        fill("#projector-typed-" + OFFER, "7.5");
        push(KeyCode.ENTER);
        settle();
        var deal = window.room.exact().orElseThrow();
        String profit = Numbers.money(
                TimeBasis.of(deal.project())
                        .money(deal.plan().outcome(deal.project().get("clean", Actor.class))),
                "EUR");

        assertThat(wordsIn("#room-bars")).contains(profit);
        assertThat(projected()).contains("clean → town", "→ 7.5 €/kg", " %");
        for (var view : window.room.projection.views()) {
            interact(() -> window.room.projection.viewProperty().set(view));
            assertThat(projected()).as("%s", view).doesNotContain("3.83", "9.13", "9.14", profit);
        }

        click("#projector-keep");
        closeProjector();
        click("#tab-proposals");
        click("#proposal-answers");
        await("#answer-yes-clean");
        List.of("clean", "dirty").forEach(party -> click("#answer-yes-" + party));
        assertThat(lookup("#answers-announce").query().isDisabled()).isTrue();
        click("#answer-no-town");
        assertThat(textOf("#answer-town")).isEqualTo(textOf("#answer-clean"));
        click("#answers-announce");
        until(() -> textOf("#projector-headline").equals("Not every party has said yes."));
        assertThat(wordsOf(lookup("#projector-page").query())
                        .filter(words -> words.contains("said yes") || words.contains("Proposal")))
                .noneMatch(words -> words.contains("town"));
        closeProjector();

        assertThat(document("document-sheet-whole").isDisable()).isTrue();
        interact(document("document-sheet-everyone")::fire);
        interact(document("document-sheet-each")::fire);
        interact(document("document-minutes-room")::fire);

        assertThat(exported("proposal-1.pdf"))
                .contains("For all parties", "Who supplies whom", "Signatures", "Not every party has said yes.")
                .doesNotContain("7.5", profit, "annex");
        assertThat(exported("-clean.pdf"))
                .contains("7.5 €/kg", "Private annex for clean", profit)
                .doesNotContain("9.14", "annex for town", "dirty → town");
        assertThat(exported("-town.pdf"))
                .contains("7.5 €/kg", "Private annex for town", "9.14")
                .doesNotContain("3.83", profit);
        assertThat(exported("-dirty.pdf"))
                .contains("Private annex for dirty")
                .doesNotContain("7.5", "3.83", "9.14", profit);
        assertThat(exported("minutes.pdf"))
                .contains("Proposal 1", "7.5 €/kg", "Not all said yes")
                .doesNotContain("3.83", "9.14", profit);
    }

    @Test
    void aRoomThatLearnsOnlyWhetherADealExistsSeesNoPriceAndNoBar() throws BadInput {
        enter();
        interact(() -> window.room.projection.onProperty().set(true));
        assertThat(projected()).contains("clean → town");

        interact(() -> window.room.projection.setOpenness(Openness.DEAL_ONLY));

        assertThat(textOf("#projector-headline")).containsIgnoringCase("deal");
        assertThat(projected()).doesNotContain("clean → town", "€/kg", "walk-away");
        closeProjector();
        click("#undo");
        assertThat(window.room.projection.openness()).isEqualTo(Openness.DEAL_ONLY);
    }

    @Test
    void aPinnedNumberIsMovedAndTakenBackLikeAPrice() throws BadInput {
        enter();
        click("#tab-what-if");
        click("#pin-slider");
        await("#pin-search");
        fill("#pin-search", "dirty-plant content");
        assertThat(lookup("#pin-list").queryListView().getItems()).containsExactly(new Knob("dirty-plant", "co2"));
        click("#pin-add");
        await("#unpin-dirty-plant-co2");
        fill("#typed-dirty-plant-co2", "12");
        push(KeyCode.ENTER);
        until(window.room::hasMoves);
        settle();

        assertThat(new Knob("dirty-plant", "co2")
                        .value(window.room.exact().orElseThrow().project()))
                .hasValue(12);
        click("#undo");
        assertThat(window.room.hasMoves()).isFalse();
    }

    @Test
    void theProjectorTakesTheScreenThatTheFacilitatorIsNotOn() {
        var laptop = new Rectangle2D(0, 0, 1366, 768);
        var wall = new Rectangle2D(1366, 0, 1920, 1080);

        assertThat(Projector.otherScreen(List.of(laptop, wall), new Rectangle2D(1400, 0, 900, 700)))
                .contains(laptop);
        assertThat(Projector.otherScreen(List.of(laptop, wall), laptop)).contains(wall);
        assertThat(Projector.otherScreen(List.of(laptop, laptop), laptop))
                .as("mirrored screens")
                .isEmpty();
    }
}
