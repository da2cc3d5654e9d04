package entente.ui;

import entente.exchange.draft.Imported;
import entente.exchange.draft.Remark;
import entente.text.Text;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Lists what became of each part of another tool's study. What may change the answer must be accepted before it opens. */
record ImportedStudyDialog(Imported imported) {
    private static final double WIDTH = 760;
    private static final int MOST_SHOWN = 150;

    boolean ask(Window owner) {
        var list = Parts.styled(new VBox(), "problem-list");
        var changes = imported.changes();
        addGroup(list, Text.of("exchange.changes"), changes);
        for (var fate : List.of(Remark.Fate.APPROXIMATED, Remark.Fate.LEFT_OUT, Remark.Fate.TAKEN)) {
            addGroup(
                    list,
                    fate.label().text(),
                    imported.remarks(fate).stream()
                            .filter(remark -> !remark.changesAnswer())
                            .toList());
        }
        var scroller = Parts.scrolling(list);
        scroller.setPrefViewportHeight(360);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        var accepts = Parts.named(new CheckBox(Text.of("exchange.accept", imported.tool())), "accept-changes");
        accepts.setSelected(changes.isEmpty());
        Parts.show(accepts, !changes.isEmpty());
        var body = Parts.styled(
                new VBox(
                        Parts.paragraph(
                                Text.of(changes.isEmpty() ? "exchange.same" : "exchange.different", imported.tool()),
                                "muted"),
                        scroller,
                        accepts),
                "dialog-body");
        var open = Dialogs.button("exchange.open", ButtonBar.ButtonData.OK_DONE);
        var dialog = Dialogs.of(
                owner,
                Text.of(
                        "exchange.title",
                        imported.tool(),
                        Text.quoted(imported.project().about().name())),
                body,
                open,
                Dialogs.cancel());
        Parts.named(dialog.getDialogPane().lookupButton(open), "open-imported")
                .disableProperty()
                .bind(accepts.selectedProperty().not());
        return Dialogs.ask(dialog, WIDTH).equals(Optional.of(open));
    }

    private static void addGroup(VBox list, String heading, List<Remark> remarks) {
        if (remarks.isEmpty()) {
            return;
        }
        list.getChildren().add(Parts.label(Text.of("exchange.counted", heading, remarks.size()), "section-title"));
        remarks.stream().limit(MOST_SHOWN).forEach(remark -> {
            var line = Parts.paragraph(remark.asProblem().describe().text(), "problem");
            line.setGraphic(remark.changesAnswer() ? Parts.problemIcon(false) : null);
            list.getChildren().add(line);
        });
        if (remarks.size() > MOST_SHOWN) {
            list.getChildren().add(Parts.paragraph(Text.of("exchange.more", remarks.size() - MOST_SHOWN), "muted"));
        }
    }
}
