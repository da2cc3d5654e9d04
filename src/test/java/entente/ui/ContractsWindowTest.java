package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.model.plan.Plan;
import entente.model.plan.Settlement;
import entente.model.plan.TollPayment;
import entente.project.check.BadInput;
import entente.project.component.Component;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.testing.Markets;
import entente.ui.state.Place;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** A consultant writes contracts from templates, and the room negotiates a volume. */
class ContractsWindowTest extends WindowTestBase {
    private void select(String link) {
        interact(() -> window.app.visit(new Place(Place.Sort.NETWORK, link, Link.PRICE.key())));
        await("#contract-sentence");
    }

    private void choose(String menu, String words) {
        interact(() -> lookup(menu).queryAs(MenuButton.class).getItems().stream()
                .filter(item -> item.getText().startsWith(words))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    private void enter(String field, String text) {
        await(field);
        interact(() -> lookup(field).query().requestFocus());
        shortcut(KeyCode.A);
        write(text);
        type(KeyCode.ENTER);
    }

    private Plan settled() {
        until(() -> window.room.exact().isPresent() && textOf("#room-grade").equals("Exact"));
        return window.room.exact().orElseThrow().plan();
    }

    @Test
    void aContractShowsOnlyTheTermsInUse() throws BadInput {
        open(Markets.supplyChain("leximin").project());
        select("pipe-load");
        assertThat(isShown(lookup("#field-take_or_pay").query())).isFalse();

        choose("#contract-template", "Take-or-pay");

        assertThat(isShown(lookup("#field-take_or_pay").query())).isTrue();
        assertThat(isShown(lookup("#field-fixed_fee").query())).isFalse();
        assertThat(textOf("#contract-sentence"))
                .contains("Pipeline operator sells hydrogen to Works", "pays for at least 140,000 kg a year");
    }

    @Test
    void threeContractsAreWrittenFromTemplatesAndTheVolumeIsNegotiated() throws BadInput {
        open(Markets.supplyChain("leximin").project());
        select("turbines-stack");
        choose("#contract-template", "Pay as produced");
        select("stack-pipe");
        choose("#contract-template", "Toll");
        enter("#field-toll", "0.5");
        select("pipe-load");
        choose("#contract-template", "Take-or-pay");
        enter("#field-price", "3");
        choose("#add-term", Terms.INDEX.label().text());
        enter("#field-index", "gas");
        enter("#field-index_factor", "0.05");

        assertThat(textOf("#contract-sentence"))
                .startsWith("Maker sells hydrogen to Works")
                .contains("plus 0.05 ×");
        assertThat(textOf("#price-caption")).contains("from 4", "to 5.5");

        click("#show-negotiate");
        var opening = settled();
        // The wind makes 50 kg in four hours, and 140,000 kg a year are 63.9 kg in that time.
        assertThat(new Settlement(opening, "pipe-load").shortfall()).isCloseTo(140_000 * 4 / 8760.0 - 50, within(1e-3));

        enter("#typed-pipe-load-take_or_pay", "100000");
        until(() -> window.room.hasMoves());
        var moved = settled();
        assertThat(new Settlement(moved, "pipe-load").shortfall()).isCloseTo(0, within(1e-3));
        assertThat(TollPayment.of(moved, moved.project().get("pipe", Component.class))
                        .payment())
                .isCloseTo(25, within(1e-3));
        until(() -> window.room.answers.outlookProperty().get().co2().size() == 5);
        assertThat(wordsIn(".dial")).contains("Maker → Works (+ index)");
    }
}
