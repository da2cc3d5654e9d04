package entente.ui.room;

import entente.negotiation.sliders.TermSliders;
import entente.project.Method;
import entente.project.StudySettings;
import entente.project.parameter.Value;
import entente.study.methods.Methods;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.Document;
import entente.ui.state.room.Room;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** The method, the CO₂ ambition, each actor's least acceptable outcome, and the weights. */
final class RedLinesPanel implements SidePanel {
    private final Room room;
    private final ComboBox<Method> method =
            Parts.picker("room-method", eachMethod -> eachMethod.label().text());
    private final SliderGroup climate;
    private final SliderGroup redLines;
    private final SliderGroup weights;
    private final CheckBox allowsBelow = Parts.named(new CheckBox(Text.of("room.allowBelow")), "allow-below");
    private final VBox panel;

    RedLinesPanel(Room room, Document document) {
        this.room = room;
        climate = new SliderGroup(room, document, "room.redLines.climate");
        redLines = new SliderGroup(room, document, "room.redLines.least");
        weights = new SliderGroup(room, document, "room.redLines.weights");
        method.getItems().setAll(Methods.LEXIMIN, Methods.GOAL, Methods.LEAST_COST);
        method.setMaxWidth(Double.MAX_VALUE);
        method.setAccessibleText(StudySettings.METHOD.label().text());
        method.valueProperty().addListener((property, before, now) -> {
            if (now != room.table().study().method()) {
                room.move(table -> table.with(table.study().asking(now)));
            }
        });
        allowsBelow.setWrapText(true);
        allowsBelow.setTooltip(
                new Tooltip(StudySettings.ALLOW_BELOW_WALK_AWAY.help().text()));
        allowsBelow.setOnAction(event -> room.move(table -> table.with(
                table.study().with(StudySettings.ALLOW_BELOW_WALK_AWAY, new Value.Flag(allowsBelow.isSelected())))));
        panel = Parts.styled(new VBox(method, weights, climate, redLines, allowsBelow), "side-panel");
    }

    @Override
    public Node node() {
        return panel;
    }

    @Override
    public void refresh() {
        var sliders = new TermSliders(room.base(), room.table(), room.reference());
        method.setValue(room.table().study().method());
        allowsBelow.setSelected(room.table().study().allowsBelowWalkAway());
        climate.show(sliders.climate(), slider -> "");
        redLines.show(sliders.redLines(), slider -> "");
        weights.show(sliders.weights(), slider -> "");
    }
}
