package entente.ui;

import static entente.ui.look.Parts.styled;

import entente.ui.look.Parts;
import entente.ui.state.AppState;
import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** Shows the last notice for as long as it takes to read, or until the next edit. */
final class Toast extends Label {
    Toast(AppState app) {
        setId("toast");
        getStyleClass().add("toast");

        setVisible(false);

        var timer = new PauseTransition();
        timer.setOnFinished(event -> setVisible(false));
        app.document().stateProperty().subscribe(state -> setVisible(false));
        app.noticeProperty()
                .subscribe(now -> now.ifPresent(notice -> {
                    setText(notice.text);
                    setGraphic(
                            notice.isWarning
                                    ? Parts.problemIcon(false)
                                    : styled(new FontIcon(MaterialDesignC.CHECK_CIRCLE), "good"));
                    setVisible(true);
                    timer.setDuration(
                            javafx.util.Duration.millis(notice.isWarning ? 3000 + 55.0 * notice.text.length() : 3000));
                    timer.playFromStart();
                }));
    }
}
