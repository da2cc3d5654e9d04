package entente.ui.results;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.show;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.whileShown;

import entente.text.Text;
import entente.ui.look.Theme;
import entente.ui.state.Document;
import entente.ui.state.Solves;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The Results workspace: the last result, under a notice where it is out of date or the last solve failed. */
public final class ResultsView extends StackPane {
    private static final double STALE_OPACITY = 0.45;

    private final Document document;
    private final Solves solves;
    private final VBox notices = styled(new VBox(), "notices");
    private final VBox result = new VBox();
    private final Label waitingTitle = label("", "page-title");
    private final Label waitingText = paragraph("", "muted");
    private final ProgressBar progress = new ProgressBar();
    private final Button solve = styled(new Button(Text.of("window.solve")), "accent");
    private final VBox waiting = styled(
            new VBox(new FontIcon(MaterialDesignS.SCALE_BALANCE), waitingTitle, waitingText, progress, solve),
            "waiting");

    /** The result and the shade. Held here, since what it follows holds it only weakly. */
    private final ObservableValue<List<Object>> shown;

    private List<Object> drawn = List.of();

    public ResultsView(Document document, Solves solves, Theme theme, Runnable start) {
        this.document = document;
        this.solves = solves;
        VBox.setVgrow(waiting, Priority.ALWAYS);
        getChildren().addAll(scrolling(styled(new VBox(notices, result), "page")), waiting);
        solve.setOnAction(event -> start.run());

        Runnable redraw = () -> result.getChildren()
                .setAll(solves.resultProperty().get().stream()
                        .map(found -> new Overview(found, theme.shade().getValue()))
                        .toList());
        shown = Bindings.createObjectBinding(
                () -> List.of(solves.resultProperty().get(), theme.shade().getValue()),
                solves.resultProperty(),
                theme.shade());
        whileShown(this, shown, now -> {
            if (!now.equals(drawn)) {
                drawn = now;
                redraw.run();
            }
            refresh();
        });
        whileShown(this, solves.activityProperty(), activity -> refresh());
        whileShown(this, document.stateProperty(), state -> refresh());
    }

    private void refresh() {
        var activity = solves.activityProperty().get();
        boolean stale = solves.isOutOfDate();
        notices.getChildren().clear();
        solves.failure()
                .ifPresent(
                        failed -> notices.getChildren().add(notice("failure", failed.title(), failed.explanation())));
        if (stale) {
            notices.getChildren()
                    .add(notice(
                            "stale",
                            Text.of("window.outOfDate"),
                            List.of(Text.of(
                                    solves.isRunning() ? "window.outOfDate.solving" : "window.outOfDate.help"))));
        }
        show(notices, !notices.getChildren().isEmpty());
        result.setOpacity(stale ? STALE_OPACITY : 1);

        var method = document.state().method();
        show(
                waiting,
                solves.resultProperty().get().isEmpty() && notices.getChildren().isEmpty());
        show(progress, solves.isRunning());
        show(solve, !solves.isRunning());
        waitingTitle.setText(solves.isRunning() ? method.label() : Text.of("window.noResult"));
        waitingText.setText(
                activity instanceof Solves.Running running
                        ? Text.of("cli.stage", running.stage())
                        : Text.of("common.problem", method.label(), method.help()));
        progress.setProgress(activity instanceof Solves.Running running ? running.fraction() : 0);
    }

    private static VBox notice(String id, String title, List<String> sentences) {
        var notice = styled(new VBox(label(title, "section-title")), "notice", id);
        notice.setId(id);
        sentences.forEach(sentence -> notice.getChildren().add(paragraph(sentence)));
        return notice;
    }
}
