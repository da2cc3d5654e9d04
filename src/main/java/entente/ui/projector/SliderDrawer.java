package entente.ui.projector;

import static entente.ui.look.Parts.named;
import static entente.ui.look.Parts.styled;

import entente.negotiation.sliders.RoomSlider;
import entente.negotiation.sliders.TermSliders;
import entente.negotiation.sliders.WhatIfSliders;
import entente.present.shared.RoomPage;
import entente.project.parameter.Parameter;
import entente.project.secrecy.ResultKind;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.room.Participants;
import entente.ui.room.SliderGroup;
import entente.ui.state.Document;
import entente.ui.state.room.Room;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** The controls beside the page where the room and the facilitator share one screen. It has only the sliders that the room may see. */
final class SliderDrawer extends VBox {
    private static final String PREFIX = "projector-";

    private final Room room;
    private final ComboBox<RoomPage.View> views =
            Parts.picker(PREFIX + "view", each -> Text.of("room.view." + Parameter.keyword(each)));
    private final Map<String, SliderGroup> groups = new LinkedHashMap<>();
    private final Participants participants;
    private final Button undo;
    private final Button keep;
    private final Label note = Parts.paragraph(Text.of("room.projector.drawer"), "muted", "dial-remark");

    SliderDrawer(Room room, Document document, Runnable leave) {
        this.room = room;
        setId(PREFIX + "drawer");
        getStyleClass().addAll("room", "room-side", "drawer");
        Stream.of(
                        "room.prices.title",
                        "contract.dial.title",
                        "room.whatIf.pinned",
                        "room.whatIf.prices",
                        "room.whatIf.demands",
                        "room.whatIf.policy",
                        "room.redLines.climate",
                        "room.redLines.least")
                .forEach(key -> groups.put(key, new SliderGroup(room, document, key).prefixed(PREFIX)));
        participants = new Participants(room, PREFIX);
        views.setAccessibleText(Text.of("room.projector"));
        views.valueProperty()
                .addListener((property, before, now) ->
                        Optional.ofNullable(now).ifPresent(room.projection.viewProperty()::set));
        undo = named(Parts.iconButton(MaterialDesignU.UNDO, Text.of("room.tool.undo"), room::undo), PREFIX + "undo");
        keep = named(
                Parts.iconButton(MaterialDesignB.BOOKMARK_OUTLINE, Text.of("room.keep.help"), room.proposals::keep),
                PREFIX + "keep");
        var close = named(
                Parts.iconButton(MaterialDesignC.CLOSE, Text.of("room.projector.leave"), leave), PREFIX + "close");
        var list = styled(new VBox(), "side-panel");
        list.getChildren().addAll(groups.values());
        list.getChildren().addAll(participants, note);
        var scroller = Parts.scrolling(list);
        scroller.setPrefHeight(0);
        setVgrow(scroller, Priority.ALWAYS);
        getChildren().addAll(styled(new HBox(views, Parts.spacer(), undo, keep, close), "button-row"), scroller);
    }

    void refresh() {
        var audience = room.projection.audience();
        var offered = room.projection.views();
        // New items reset the picker, and with it the view.
        var view = room.projection.viewProperty().get();
        if (!offered.equals(views.getItems())) {
            views.getItems().setAll(offered);
        }

        views.setValue(offered.contains(view) ? view : RoomPage.View.DEAL);
        undo.setDisable(!room.canUndo());
        keep.setDisable(room.exact().isEmpty());
        // The ends of the CO₂ cap's slider follow from the deal's CO₂.
        var terms = new TermSliders(
                room.base(), room.table(), room.reference().filter(any -> audience.sees(ResultKind.TOTAL_CO2)));
        var whatIfs =
                new WhatIfSliders(room.base(), room.table(), room.minutes().pinned());
        Map.<String, List<? extends RoomSlider>>of(
                        "room.prices.title",
                        terms.prices(),
                        "contract.dial.title",
                        terms.terms(),
                        "room.whatIf.prices",
                        whatIfs.prices(),
                        "room.whatIf.demands",
                        whatIfs.demands(),
                        "room.whatIf.policy",
                        whatIfs.policy(),
                        "room.redLines.climate",
                        terms.climate(),
                        "room.redLines.least",
                        terms.redLines())
                .forEach((key, sliders) -> group(key)
                        .show(sliders.stream()
                                .filter(slider -> audience.sees(
                                        room.base(),
                                        slider.knob().id(),
                                        slider.knob().key()))
                                .toList()));
        group("room.whatIf.pinned").show(whatIfs.pinned(audience));
        participants.refresh();
        Parts.show(note, !audience.seesEverything());
    }

    private SliderGroup group(String key) {
        return Objects.requireNonNull(groups.get(key));
    }
}
