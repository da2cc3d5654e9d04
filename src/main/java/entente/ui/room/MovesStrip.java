package entente.ui.room;

import entente.negotiation.terms.Move;
import entente.present.shared.MoveWords;
import entente.project.contract.Actor;
import entente.project.edit.Knob;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.results.ResultsContext;
import entente.ui.results.TablePanel;
import entente.ui.state.room.Room;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The moves that lie on the table, each with its value before and after, and a button that takes it back. */
final class MovesStrip extends FlowPane {
    private static final int MOST = 5;

    private final Room room;
    private final Hyperlink all = Parts.named(new Hyperlink(), "room-all-terms");
    private List<Move> shown = List.of();

    MovesStrip(Room room, ResultsContext context) {
        this.room = room;
        setId("room-moves");
        getStyleClass().add("moves");
        all.setOnAction(event -> {
            var table = Parts.scrolling(new TablePanel(context, "terms-in-force")
                    .show(MoveWords.forFacilitator(room.base()).inForce(room.table(), room.movesInForce())));
            table.setPrefViewportHeight(440);
            Dialogs.ask(
                    Dialogs.of(
                            getScene().getWindow(),
                            Text.of("room.onTable"),
                            table,
                            Dialogs.button("room.close", ButtonBar.ButtonData.CANCEL_CLOSE)),
                    820);
        });
        fill();
    }

    void show(List<Move> moves) {
        if (!moves.equals(shown)) {
            shown = moves;
            fill();
        }
    }

    /** Frozen targets are many moves that say little, so they are only counted. */
    private void fill() {
        var words = MoveWords.forFacilitator(room.base());
        var named = shown.stream()
                .filter(move -> !List.of(Actor.TARGET.key(), Actor.WALK_AWAY.key())
                        .contains(move.knob().key()))
                .limit(MOST)
                .toList();
        getChildren().clear();
        named.forEach(move -> words.line(move).ifPresent(line -> getChildren().add(chip(move.knob(), line.text()))));
        all.setText(
                named.size() < shown.size()
                        ? Text.of("room.allTerms.more", shown.size() - named.size())
                        : Text.of("room.allTerms"));
        getChildren().add(all);
    }

    private Node chip(Knob knob, String text) {
        var back = Parts.named(
                Parts.iconButton(MaterialDesignC.CLOSE, Text.of("room.takeBack"), () -> room.takeBack(knob)),
                "take-back-" + knob.id() + "-" + knob.key());
        return Parts.styled(new HBox(Parts.label(UserText.abridged(text, 90)), back), "chip");
    }
}
