package entente.ui.room;

import entente.negotiation.sliders.WhatIfSliders;
import entente.project.secrecy.Audience;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.Document;
import entente.ui.state.room.Room;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The moves that change the world around the deal: outside prices, demands, policy, pinned numbers, and who takes part. */
final class WhatIfPanel implements SidePanel {
    private final Room room;
    private final SliderGroup pinned;
    private final SliderGroup prices;
    private final SliderGroup demands;
    private final SliderGroup policy;
    private final Participants participants;
    private final VBox panel;

    WhatIfPanel(Room room, Document document) {
        this.room = room;
        pinned = new SliderGroup(room, document, "room.whatIf.pinned")
                .withButtons(knob -> Parts.named(
                        Parts.iconButton(MaterialDesignC.CLOSE, Text.of("room.whatIf.unpin"), () -> room.unpin(knob)),
                        "unpin-" + knob.id() + "-" + knob.key()));
        prices = new SliderGroup(room, document, "room.whatIf.prices");
        demands = new SliderGroup(room, document, "room.whatIf.demands");
        policy = new SliderGroup(room, document, "room.whatIf.policy");
        participants = new Participants(room, "");
        var pin = Parts.textButton(
                "pin-slider",
                MaterialDesignP.PLUS,
                Text.of("room.whatIf.pin"),
                () -> new PinDialog(room.base(), sliders().pinnable())
                        .ask(prices.getScene().getWindow())
                        .ifPresent(room::pin));
        panel = Parts.styled(new VBox(pin, pinned, prices, demands, policy, participants), "side-panel");
    }

    private WhatIfSliders sliders() {
        return new WhatIfSliders(room.base(), room.table(), room.minutes().pinned());
    }

    @Override
    public Node node() {
        return panel;
    }

    @Override
    public void refresh() {
        var sliders = sliders();
        pinned.show(sliders.pinned(Audience.FACILITATOR));
        prices.show(sliders.prices());
        demands.show(sliders.demands());
        policy.show(sliders.policy());
        participants.refresh();
    }
}
