package entente.ui.room;

import entente.io.Exports;
import entente.project.Names;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.contract.Actor;
import entente.report.questionnaire.Answers;
import entente.report.questionnaire.Questionnaire;
import entente.text.Text;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.results.DocumentMenu;
import entente.ui.results.ResultsContext;
import entente.ui.results.TablePanel;
import entente.ui.state.Exporter;
import java.util.Optional;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Window;

/** Sends the parties their questionnaires, and takes the answers into the base project. */
public record Questionnaires(Exporter exporter, ResultsContext context) {
    private Project project() {
        return exporter.app().document().state().base();
    }

    private Exports.Content of(Actor party) {
        var project = project();
        return () -> Questionnaire.of(project, party);
    }

    public void writeAll() {
        exporter.app().document().commitTyped();
        DocumentMenu.exportForEach(exporter, project(), Text.of("shared.ask.sheet"), ".xlsx", this::of);
    }

    Menu menu(Window owner) {
        var menu = new Menu(Text.of("room.document.questionnaires"));
        menu.getItems()
                .addAll(Parts.menuItem(Text.of("room.questionnaire.read"), () -> read(owner)), new SeparatorMenuItem());
        menu.getItems()
                .addAll(DocumentMenu.forEachParty(
                        exporter, project(), "document-questionnaire", Text.of("shared.ask.sheet"), ".xlsx", this::of));
        return menu;
    }

    /** Shows what the party has changed, and takes it as one edit if the facilitator agrees. */
    public void read(Window owner) {
        exporter.app().document().commitTyped();
        exporter.questions().fileToImport(exporter.fileController().folder()).ifPresent(file -> {
            try {
                offer(owner, Answers.read(file, project()));
            } catch (BadInput faulty) {
                exporter.questions().report(Text.of("room.questionnaire.refused"), faulty.problems());
            }
        });
    }

    private void offer(Window owner, Answers answers) {
        var app = exporter.app();
        var name = Names.of(project(), answers.party());
        if (answers.isEmpty()) {
            app.tell(Text.of("shared.ask.unchanged", name));
            return;
        }
        var table = Parts.scrolling(new TablePanel(context, "answered-figures").show(answers.table(project())));
        table.setPrefViewportHeight(
                Math.min(420, 120 + 30 * answers.table(project()).rows().size()));
        var take = Dialogs.button("room.questionnaire.take", ButtonBar.ButtonData.OK_DONE);
        var dialog = Dialogs.of(owner, Text.of("shared.ask.title", name), table, take, Dialogs.cancel());
        dialog.getDialogPane().lookupButton(take).setId("take-answers");
        if (Dialogs.ask(dialog, 860).equals(Optional.of(take))) {
            app.document().editBase(Text.of("shared.ask.title", name), answers::applyTo);
            app.tell(Text.of("room.questionnaire.taken", name));
        }
    }
}
