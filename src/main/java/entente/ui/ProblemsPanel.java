package entente.ui;

import static entente.ui.look.Parts.iconButton;
import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.whileShown;

import entente.project.check.Problem;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Command;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Document;
import entente.ui.state.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The project's problems as they are now. A click, or Enter, goes to where one is mended. */
final class ProblemsPanel extends VBox {
    ProblemsPanel(AppState app, Runnable close) {
        getStyleClass().add("problems-panel");
        var list = Parts.named(new ListView<Problem>(), "problem-list");
        Consumer<Problem> visit = problem -> app.visit(Place.of(app.project(), problem));
        list.setPlaceholder(label(Text.of("window.problems.none"), "muted"));
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Problem problem, boolean empty) {
                super.updateItem(problem, empty);
                setPrefWidth(0);
                setWrapText(true);
                setText(
                        problem == null
                                ? null
                                : UserText.oneLine(Text.of(
                                        "common.problem",
                                        UserText.shortened(problem.subject().text(), 100),
                                        problem.message())));
                setGraphic(problem == null ? null : Parts.problemIcon(problem.isError()));
                setOnMouseClicked(problem == null ? null : event -> visit.accept(problem));
            }
        });
        list.setAccessibleText(Text.of("window.problemsTitle"));
        Command.bind(this, List.of(Command.of("window.close", close, "Esc")));
        sceneProperty().subscribe(scene -> {
            if (scene != null) {
                Platform.runLater(list::requestFocus);
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(visit);
            }
        });
        whileShown(this, app.document().stateProperty().map(Document.State::problems), list.getItems()::setAll);
        setVgrow(list, Priority.ALWAYS);
        var heading = new HBox(
                label(Text.of("window.problemsTitle"), "item-name"),
                label(Text.of("window.problems.help"), "muted", "small-print"),
                spacer(),
                iconButton(MaterialDesignC.CLOSE, Text.of("window.close"), close));
        getChildren().addAll(styled(heading, "button-row"), list);
    }
}
