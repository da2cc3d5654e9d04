package entente.ui.room;

import static entente.ui.look.Parts.styled;

import entente.negotiation.sliders.TermSlider;
import entente.negotiation.sliders.TermSliders;
import entente.project.Names;
import entente.project.contract.Contract;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.results.ResultsContext;
import entente.ui.state.AppState;
import entente.ui.state.room.Room;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** A slider for each contract's price, and the way to the opening offer. */
final class PricesPanel implements SidePanel {
    private final Room room;
    private final SliderGroup prices;
    private final Label note = Parts.paragraph("", "muted", "dial-remark");
    private final Button offer;
    private final VBox panel;

    PricesPanel(Room room, AppState app, ResultsContext context) {
        this.room = room;
        prices = new SliderGroup(room, app.document(), "room.prices.title");
        offer = Parts.textButton(
                "opening-offer",
                MaterialDesignS.SWAP_HORIZONTAL,
                Text.of("room.offer.open"),
                () -> new OfferDialog(room, context).ask(prices.getScene().getWindow()));
        panel = styled(new VBox(prices, note, offer), "side-panel");
    }

    @Override
    public Node node() {
        return panel;
    }

    @Override
    public void refresh() {
        var table = room.table().inForce();
        var sliders = new TermSliders(room.base(), table, Optional.empty()).prices();
        prices.show(sliders, this::chosenPrice);
        var series = table.contracts().stream()
                .filter(contract -> !contract.hasOnePrice())
                .map(contract -> Names.of(table, contract.link()).text())
                .toList();
        boolean hasRanges = table.contracts().stream().anyMatch(Contract::isNegotiated);
        note.setText(
                table.contracts().isEmpty()
                        ? Text.of("room.prices.none")
                        : ((hasRanges ? Text.of("room.prices.ranges") + " " : "")
                                        + (series.isEmpty() ? "" : Text.of("room.prices.series", Text.all(series))))
                                .strip());
        Parts.show(note, !note.getText().isEmpty());
        Parts.show(offer, !sliders.isEmpty());
    }

    private String chosenPrice(TermSlider slider) {
        return room.answers
                .answerProperty()
                .get()
                .map(answer -> answer.result().plan())
                .flatMap(plan -> plan.project()
                        .contract(slider.id())
                        .filter(contract -> contract.isNegotiated() && !contract.isClosed())
                        .map(contract -> Text.of("room.prices.chosen", Numbers.fixed(plan.price(contract), 2))))
                .orElse("");
    }
}
