package entente.ui.room;

import static entente.ui.look.Parts.named;

import entente.present.chart.Palette;
import entente.project.Names;
import entente.project.contract.Actor;
import entente.study.Run;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.state.room.Room;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Records each party's yes or no to a proposal. An answer is hidden once it is given, so that the laptop can go round. */
final class SealedAnswersDialog {
    private final Room room;
    private final Run proposal;
    private final GridPane rows = Parts.styled(new GridPane(), "sealed-answers");
    private final CheckBox reveals = named(new CheckBox(Text.of("room.answers.reveal")), "answers-reveal");
    private final BooleanProperty isIncomplete = new SimpleBooleanProperty();

    SealedAnswersDialog(Room room, Run proposal) {
        this.room = room;
        this.proposal = proposal;
        reveals.selectedProperty().subscribe(now -> refresh());
    }

    private void refresh() {
        var project = proposal.result().project();
        var answers = room.minutes().answers();
        rows.getChildren().clear();
        for (var party : project.actors()) {
            var answer = answers.of(proposal.id(), party.id());
            var name = Parts.label(UserText.abridged(Names.of(project, party).text(), 40), "item-name");
            name.setGraphic(Parts.dot(Palette.of(project, party)));
            var controls = answer.map(agrees -> new HBox(
                            named(
                                    Parts.label(
                                            Text.of(
                                                    reveals.isSelected()
                                                            ? agrees ? "room.answers.saidYes" : "room.answers.saidNo"
                                                            : "room.answers.given"),
                                            "muted"),
                                    "answer-" + party.id()),
                            button("again", party, Optional.empty())))
                    .orElseGet(() ->
                            new HBox(button("yes", party, Optional.of(true)), button("no", party, Optional.of(false))));
            rows.addRow(project.actors().indexOf(party), name, Parts.styled(controls, "button-row"));
        }
        isIncomplete.set(answers.allAgree(proposal).isEmpty());
    }

    private Button button(String key, Actor party, Optional<Boolean> answer) {
        var button = named(new Button(Text.of("room.answers." + key)), "answer-" + key + "-" + party.id());
        button.setOnAction(event -> {
            room.proposals.recordAnswer(proposal, party.id(), answer);
            refresh();
        });
        return button;
    }

    void ask(Window owner) {
        var announce = Dialogs.button("room.answers.announce", ButtonBar.ButtonData.OK_DONE);
        var scroller = Parts.scrolling(rows);
        scroller.setPrefViewportHeight(
                Math.min(340, 42 * proposal.result().project().actors().size()));
        var dialog = Dialogs.of(
                owner,
                Text.of("shared.answer.about", Text.quoted(proposal.title().text())),
                Parts.styled(
                        new VBox(Parts.paragraph(Text.of("room.answers.help"), "muted"), scroller, reveals),
                        "dialog-body"),
                announce,
                Dialogs.button("room.close", ButtonBar.ButtonData.CANCEL_CLOSE));
        named(dialog.getDialogPane().lookupButton(announce), "answers-announce")
                .disableProperty()
                .bind(isIncomplete);
        if (Dialogs.ask(dialog, 560).equals(Optional.of(announce))) {
            room.proposals.announce(proposal);
        }
    }
}
