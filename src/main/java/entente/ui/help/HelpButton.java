package entente.ui.help;

import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.text.Text;
import entente.ui.look.Parts;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;

/** A question mark that shows a hint beneath itself. */
public final class HelpButton {
    private static final double WIDTH = 380;

    private HelpButton() {}

    public static Button of(String id, Supplier<HelpEntry> hints) {
        var button = Parts.named(
                styled(
                        Parts.iconButton(MaterialDesignH.HELP_CIRCLE_OUTLINE, Text.of("help.explain"), () -> {}),
                        "help-button"),
                "help-" + id);
        button.setOnAction(event -> show(button, hints.get()));
        return button;
    }

    private static void show(Button button, HelpEntry hint) {
        var popup = new Popup();
        var more = Parts.named(new Hyperlink(Text.of("help.more")), "help-more");
        more.setOnAction(event -> {
            popup.hide();
            ManualWindow.open(button.getScene().getWindow(), hint.address());
        });
        var card = Parts.named(
                styled(new VBox(paragraph(hint.title(), "section-title"), paragraph(hint.text()), more), "hint-card"),
                "hint-card");
        card.setPrefWidth(WIDTH);
        card.setMaxWidth(WIDTH);
        popup.getContent().add(card);
        popup.setAutoHide(true);
        popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_RIGHT);
        var corner = button.localToScreen(button.getWidth(), button.getHeight());
        popup.show(button, corner.getX(), corner.getY());
        more.setAccessibleText(hint.title() + ". " + hint.text() + " " + more.getText());
        more.requestFocus();
    }
}
