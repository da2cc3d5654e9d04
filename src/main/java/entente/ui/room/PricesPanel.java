package entente.ui.room;

import static entente.ui.look.Parts.styled;

import entente.negotiation.sliders.TermSliders;
import entente.negotiation.terms.OpeningOffer;
import entente.present.table.ContractTable;
import entente.project.Names;
import entente.project.contract.Contract;
import entente.text.Numbers;
import entente.text.Phrases;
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

/** A slider for each contract's price, volumes and fees, and the way to the opening offer. */
final class PricesPanel implements SidePanel {
    private final Room room;
    private final SliderGroup prices;
    private final SliderGroup terms;
    private final Label note = Parts.paragraph("", "muted", "dial-remark");
    private final Button offer;
    private final VBox panel;

    PricesPanel(Room room, AppState app, ResultsContext context) {
        this.room = room;
        prices = new SliderGroup(room, app.document(), "room.prices.title");
        terms = new SliderGroup(room, app.document(), "contract.dial.title");
        offer = Parts.textButton(
                "opening-offer",
                MaterialDesignS.SWAP_HORIZONTAL,
                Text.of("room.offer.open"),
                () -> new OfferDialog(room, context).ask(prices.getScene().getWindow()));
        panel = styled(new VBox(prices, terms, note, offer), "side-panel");
    }

    @Override
    public Node node() {
        return panel;
    }

    @Override
    public void refresh() {
        var table = room.table().inForce();
        var sliders = new TermSliders(room.base(), table, Optional.empty());
        prices.show(sliders.prices(), slider -> outcome(slider.knob().id()));
        terms.show(sliders.terms());
        var series = table.contracts().stream()
                .filter(contract -> !contract.hasListedPrice())
                .map(contract -> outcome(contract.id()).isEmpty()
                        ? Names.of(table, contract.link()).text()
                        : Text.of("result.span.both", Names.of(table, contract.link()), outcome(contract.id())))
                .toList();
        boolean hasRanges = table.contracts().stream().anyMatch(Contract::isNegotiated);
        note.setText(
                table.contracts().isEmpty()
                        ? Text.of("room.prices.none")
                        : ((hasRanges ? Text.of("room.prices.ranges") + " " : "")
                                        + (series.isEmpty() ? "" : Text.of("room.prices.series", Text.all(series))))
                                .strip());
        Parts.show(note, !note.getText().isEmpty());
        Parts.show(offer, !OpeningOffer.contracts(table).isEmpty());
    }

    /** What the contract carries in the deal that is shown, and any price that the solve has chosen for it. */
    private String outcome(String id) {
        return room.answers
                .answerProperty()
                .get()
                .map(answer -> answer.result().plan())
                .flatMap(plan -> plan.project()
                        .contract(id)
                        .filter(contract -> !contract.isClosed())
                        .map(contract -> {
                            var basis = ContractTable.basis(plan.project());
                            String quantity = basis.named(Phrases.withUnit(
                                            basis.amount(plan.quantity(contract)),
                                            plan.project()
                                                    .carrierOf(contract.link())
                                                    .orElseThrow()
                                                    .unit()))
                                    .text();
                            return contract.isNegotiated()
                                    ? Text.of("room.prices.chosen", Numbers.fixed(plan.price(contract), 2)) + "  ·  "
                                            + quantity
                                    : quantity;
                        }))
                .orElse("");
    }
}
