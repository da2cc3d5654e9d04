package entente.ui.room;

import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;

import entente.model.accounts.TimeBasis;
import entente.negotiation.preview.PhysicalNetwork;
import entente.present.shared.RoomPage;
import entente.present.shared.SideBySide;
import entente.project.secrecy.Audience;
import entente.study.Run;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.form.Entry;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.results.DocumentMenu;
import entente.ui.results.ResultsContext;
import entente.ui.results.TablePanel;
import entente.ui.state.AppState;
import entente.ui.state.Exporter;
import entente.ui.state.room.Room;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;

/** The kept proposals: their names and notes, and what can be done with the chosen one. */
final class ProposalsPanel implements SidePanel {
    private final Room room;
    private final AppState app;
    private final ResultsContext context;
    private final ListView<String> list = Parts.named(new ListView<>(), "proposals");
    private final TextField nameBox = Parts.named(new TextField(), "proposal-name");
    private final Label none = Parts.paragraph(Text.of("room.proposals.none"), "muted");
    private final Entry name;
    private final Entry note;
    private final VBox details;
    private final VBox panel;
    private List<List<String>> listed = List.of();
    private String chosen = "";
    private boolean isFilling;

    ProposalsPanel(Room room, AppState app, ResultsContext context, Exporter exporter) {
        this.room = room;
        this.app = app;
        this.context = context;
        var noteBox = Parts.named(new TextArea(), "proposal-note");
        noteBox.setWrapText(true);
        noteBox.setPrefRowCount(2);
        noteBox.setPromptText(Text.of("room.proposal.note.help"));
        name = new Entry(app.document(), nameBox, text -> change(run -> run.named(text)));
        note = new Entry(app.document(), noteBox, text -> change(run -> run.annotated(text)));
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String id, boolean isEmpty) {
                super.updateItem(id, isEmpty);
                setPrefWidth(0);
                setGraphic(id == null ? null : comparedBox(id));
                setText(Optional.ofNullable(id)
                        .flatMap(app.runs()::find)
                        .map(run -> Text.of(
                                "room.proposal.line",
                                run.title(),
                                Numbers.co2(TimeBasis.of(run.result().project())
                                        .co2(run.result().plan().ledger().co2())),
                                TimeBasis.of(run.result().project()).span()))
                        .orElse(""));
            }
        });
        list.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (!isFilling && now != null) {
                choose(now);
            }
        });
        var actions = styled(
                new FlowPane(
                        button("compare", MaterialDesignC.COMPARE_HORIZONTAL, run -> compare()),
                        button(
                                "answers",
                                MaterialDesignE.EMAIL_LOCK,
                                run -> new SealedAnswersDialog(room, run)
                                        .ask(list.getScene().getWindow())),
                        papers(exporter),
                        button("restore", MaterialDesignR.RESTORE, this::restore),
                        button("pin", MaterialDesignP.PIN_OUTLINE, room.proposals::pin),
                        button("delete", MaterialDesignD.DELETE_OUTLINE, this::delete)),
                "proposal-actions");
        details = styled(
                new VBox(
                        list,
                        Parts.stacked(Text.of("room.proposal.name"), nameBox),
                        Parts.stacked(Text.of("room.proposal.note"), noteBox),
                        actions),
                "side-panel");
        panel = styled(new VBox(none, details), "side-panel");
    }

    private MenuButton papers(Exporter exporter) {
        var menu = Parts.named(
                new MenuButton(Text.of("room.proposal.sheet"), new FontIcon(MaterialDesignF.FILE_SIGN), new MenuItem()),
                "proposal-sheet");
        menu.setTooltip(new Tooltip(Text.of("room.proposal.sheet.help")));
        menu.setOnShowing(event -> {
            app.document().commitTyped();
            selected()
                    .ifPresent(run -> menu.getItems()
                            .setAll(new DocumentMenu(exporter, run, RoomDocuments.minutesOf(room)).termSheets()));
        });
        return menu;
    }

    private CheckBox comparedBox(String id) {
        var box = Parts.named(new CheckBox(), "compared-" + id);
        box.setAccessibleText(Text.of("room.proposal.compared"));
        box.setTooltip(new Tooltip(box.getAccessibleText()));
        box.setSelected(!room.proposals.leftOut().contains(id));
        box.setOnAction(event -> {
            if (box.isSelected()) {
                room.proposals.leftOut().remove(id);
            } else {
                room.proposals.leftOut().add(id);
            }
        });
        return box;
    }

    private Button button(String key, Ikon icon, Consumer<Run> action) {
        var button = textButton("proposal-" + key, icon, Text.of("room.proposal." + key), () -> {
            app.document().commitTyped();
            app.runs().find(chosen).ifPresent(action);
        });
        button.setTooltip(new Tooltip(Text.of("room.proposal." + key + ".help")));
        return button;
    }

    /** The boxes are shown the new text at once, or they would go back to the old one under the typist's hands. */
    private void change(UnaryOperator<Run> edit) {
        room.proposals.change(chosen, edit);
        refresh();
    }

    private void choose(String id) {
        app.document().commitTyped();
        chosen = id;
        refresh();
    }

    Optional<Run> selected() {
        return app.runs().find(chosen);
    }

    /** Called whenever the user selects another proposal. */
    void onSelection(Runnable listener) {
        list.getSelectionModel().selectedItemProperty().subscribe(listener);
    }

    /** Shows a new proposal, ready for its name. */
    void introduce(Run proposal) {
        choose(proposal.id());
        nameBox.requestFocus();
        nameBox.selectAll();
    }

    private void restore(Run proposal) {
        if (!room.proposals.putOnTable(proposal)) {
            app.warn(Text.of("room.proposal.unfit"));
        } else if (!PhysicalNetwork.of(room.table())
                .equals(PhysicalNetwork.of(proposal.result().project()))) {
            app.warn(Text.of("room.proposal.otherNetwork"));
        }
    }

    private void delete(Run proposal) {
        var delete = Dialogs.button("room.proposal.delete", ButtonBar.ButtonData.YES);
        var dialog = Dialogs.of(
                panel.getScene().getWindow(),
                Text.of("room.proposal.delete.ask", Text.quoted(proposal.title().text())),
                Parts.paragraph(Text.of("room.proposal.delete.help")),
                delete,
                Dialogs.cancel());
        if (Dialogs.ask(dialog, 480).equals(Optional.of(delete))) {
            app.runs().remove(proposal);
        }
    }

    private void compare() {
        var columns =
                room.proposals.compared().stream().map(SideBySide.Column::of).toList();
        var table = Parts.scrolling(Parts.named(
                styled(
                        new VBox(
                                new TablePanel(context, "compared-outcomes")
                                        .show(SideBySide.outcomes(columns, Audience.FACILITATOR)),
                                new TablePanel(context, "compared-differences")
                                        .showIfAny(SideBySide.differences(columns, Audience.FACILITATOR))),
                        "dialog-body"),
                "compared-proposals"));
        room.projection.viewProperty().set(RoomPage.View.PROPOSALS);
        table.setPrefViewportHeight(480);
        Dialogs.ask(
                Dialogs.of(
                        panel.getScene().getWindow(),
                        Text.of("room.tab.proposals"),
                        table,
                        Dialogs.button("room.close", ButtonBar.ButtonData.CANCEL_CLOSE)),
                1180);
    }

    @Override
    public Node node() {
        return panel;
    }

    @Override
    public void refresh() {
        var all = room.proposals.all();
        Parts.show(none, all.isEmpty());
        Parts.show(details, !all.isEmpty());
        all.stream().min(Comparator.comparing(run -> !run.id().equals(chosen))).ifPresent(run -> {
            chosen = run.id();
            name.show(run.name());
            note.show(run.note());
        });
        isFilling = true;
        var wanted =
                all.stream().map(run -> List.of(run.id(), run.title().text())).toList();
        if (!wanted.equals(listed)) {
            listed = wanted;
            list.getItems().setAll(all.stream().map(Run::id).toList());
            list.refresh();
        }
        list.getSelectionModel().select(list.getItems().indexOf(chosen));
        isFilling = false;
    }
}
