package entente.ui.room;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.present.shared.MoveWords;
import entente.study.Concession;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.room.LiveEvaluator;
import entente.ui.state.room.Room;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** Why the terms have no plan. For a clash of red lines, it is a table of what is asked and what each way out offers. */
final class RefusalView extends VBox {
    private final Room room;
    private final DealQuestions questions;
    private Optional<LiveEvaluator.Refusal> shown = Optional.empty();

    RefusalView(Room room, DealQuestions questions) {
        this.room = room;
        this.questions = questions;
        setId("room-refusal");
        getStyleClass().addAll("notice", "failure");
    }

    void show(Optional<LiveEvaluator.Refusal> now) {
        Parts.show(this, now.isPresent());
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        getChildren().clear();
        now.ifPresent(found -> {
            if (found.concessions().isEmpty()) {
                found.explanation().forEach(sentence -> getChildren().add(paragraph(sentence)));
            } else {
                getChildren()
                        .addAll(
                                paragraph(found.explanation().get(0)),
                                table(found.concessions()),
                                questions.endingClash());
            }
            if (found.isSeeking()) {
                getChildren().add(paragraph(Text.of("room.seeking"), "muted"));
            }
        });
    }

    private GridPane table(List<Concession> ways) {
        var grid = Parts.named(styled(new GridPane(), "clash"), "room-clash");
        grid.addRow(
                0,
                Stream.of("redLine", "asked", "offered")
                        .map(key -> label(Text.of("room.clash." + key), "muted", "dial-remark"))
                        .toArray(Node[]::new));
        for (var way : ways) {
            int number = ways.indexOf(way);
            int first = grid.getRowCount();
            grid.add(new Separator(), 0, first, 4, 1);
            for (var line : MoveWords.forFacilitator(room.table()).offered(way)) {
                grid.addRow(
                        grid.getRowCount(),
                        paragraph(line.what()),
                        figure(line.before(), "plain"),
                        figure(line.after(), "item-name"));
            }
            var accept = Parts.named(styled(new Button(Text.of("room.concede")), "small"), "concede-" + number);
            accept.setMinWidth(USE_PREF_SIZE);
            accept.setOnAction(event -> room.concede(way));
            grid.add(accept, 3, first + 1);
            var cost = Parts.named(paragraph(way.cost().text(), "dial-remark"), "cost-" + number);
            Parts.show(cost, !cost.getText().isEmpty());
            grid.add(cost, 0, grid.getRowCount(), 4, 1);
        }
        return grid;
    }

    private static Label figure(String text, String styleClass) {
        var figure = label(text, styleClass);
        figure.setMinWidth(USE_PREF_SIZE);
        return figure;
    }
}
