package entente.ui.room;

import entente.negotiation.sliders.TermSliders;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.study.groups.StableMethod;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.Document;
import entente.ui.state.room.Room;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** Side payments, the CO₂ ambition, each actor's least acceptable outcome and return, and the weights. */
final class RedLinesPanel implements SidePanel {
    private final Room room;

    private final SliderGroup climate;
    private final SliderGroup redLines;
    private final SliderGroup returns;
    private final SliderGroup weights;
    private final CheckBox allowsBelow = Parts.named(new CheckBox(Text.of("room.allowBelow")), "allow-below");
    private final CheckBox sidePayments = Parts.named(new CheckBox(Text.of("room.sidePayments")), "side-payments");
    private final ComboBox<StableMethod.Sharing> sharing =
            Parts.picker("room-sharing", each -> Text.of("room.sharing." + Parameter.keyword(each)));

    private final VBox panel;

    RedLinesPanel(Room room, Document document) {
        this.room = room;
        climate = new SliderGroup(room, document, "room.redLines.climate");
        redLines = new SliderGroup(room, document, "room.redLines.least");
        returns = new SliderGroup(room, document, "room.redLines.returns");
        weights = new SliderGroup(room, document, "room.redLines.weights");
        sharing.getItems().setAll(StableMethod.Sharing.values());
        sharing.setMaxWidth(Double.MAX_VALUE);
        sharing.setAccessibleText(StableMethod.SHARING.label().text());
        sharing.valueProperty()
                .addListener(
                        (property, before, now) -> set(StableMethod.SHARING, new Value.Word(Parameter.keyword(now))));
        sidePayments.setWrapText(true);
        sidePayments.setTooltip(new Tooltip(StudySettings.SIDE_PAYMENTS.help().text()));
        sidePayments.setOnAction(event -> set(StudySettings.SIDE_PAYMENTS, new Value.Flag(sidePayments.isSelected())));
        allowsBelow.setWrapText(true);
        allowsBelow.setTooltip(
                new Tooltip(StudySettings.ALLOW_BELOW_WALK_AWAY.help().text()));
        allowsBelow.setOnAction(event -> room.move(table -> table.with(
                table.study().with(StudySettings.ALLOW_BELOW_WALK_AWAY, new Value.Flag(allowsBelow.isSelected())))));
        panel = Parts.styled(
                new VBox(sharing, sidePayments, weights, climate, redLines, returns, allowsBelow), "side-panel");
    }

    /** A choice that the project cannot bear is refused, and its control goes back. */
    private void set(Parameter parameter, Value value) {
        var study = room.table().study();
        if (!study.values().get(parameter).equals(value)) {
            room.moveIfSound(List.of(new Variant.Change(study.id(), parameter.key(), value)));
            Platform.runLater(this::refresh);
        }
    }

    @Override
    public Node node() {
        return panel;
    }

    @Override
    public void refresh() {
        var sliders = new TermSliders(room.base(), room.table(), room.reference());
        var study = room.table().study();

        sharing.setValue(study.values().choice(StableMethod.SHARING, StableMethod.Sharing.class));
        Parts.show(sharing, study.reads(StableMethod.SHARING));
        sidePayments.setSelected(study.allowsSidePayments());
        sidePayments.setDisable(study.method().needsSidePayments());

        allowsBelow.setSelected(room.table().study().allowsBelowWalkAway());
        climate.show(sliders.climate());
        redLines.show(sliders.redLines());
        returns.show(sliders.returns());
        weights.show(sliders.weights());
    }
}
