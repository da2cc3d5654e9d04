package entente.ui;

import static entente.ui.FrameTimer.onWindow;
import static org.assertj.core.api.Assertions.assertThat;

import entente.files.Samples;
import entente.project.check.BadInput;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class AccessibilityTest extends WindowTestBase {
    private static boolean takesInput(Node node) {
        return Stream.of(
                        ButtonBase.class,
                        ComboBoxBase.class,
                        TextInputControl.class,
                        Slider.class,
                        ListView.class,
                        TableView.class)
                .anyMatch(kind -> kind.isInstance(node));
    }

    /** As a screen reader would find it. */
    private static boolean hasName(Node node) {
        return (node.getAccessibleText() != null && !node.getAccessibleText().isBlank())
                || node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) != null
                || (node instanceof Labeled labelled
                        && labelled.getText() != null
                        && !labelled.getText().isBlank());
    }

    static List<String> namelessIn(Stagehand hand) {
        return onWindow(() -> hand.shown("*").stream()
                .filter(node -> takesInput(node) && !(node.getParent() instanceof ComboBoxBase) && !hasName(node))
                .map(Node::toString)
                .toList());
    }

    @Test
    void everyControlOfEveryPageHasAName() {
        var hand = new Stagehand(window, stage);
        var nameless = new TreeSet<>(namelessIn(hand));
        var visited = new TreeSet<String>();
        hand.open(HydrogenValley.project(24));
        for (String id : List.of("p1", "p1-electrolyser", "p3-c1")) {
            interact(() -> window.app.select(Set.of(id)));
            nameless.addAll(namelessIn(hand));
        }
        hand.solve();
        for (String workspace : List.of("data", "results", "negotiate", "sweep")) {
            hand.press("#show-" + workspace);
            nameless.addAll(namelessIn(hand));
            hand.visitTabs(tab -> {
                visited.add(tab);
                nameless.addAll(namelessIn(hand));
            });
        }
        assertThat(visited).contains("tab-series", "tab-patterns", "tab-red-lines");
        assertThat(nameless).isEmpty();
    }

    @Test
    void aVesselsPageHasItsChartsAndTheirHelp() throws BadInput {
        var hand = new Stagehand(window, stage);
        hand.open(new Sketch(Samples.read("three-clusters").sound())
                .set("horizon", "steps=12")
                .project());
        hand.solve();
        hand.press("#tab-pressure", "#help-pressure-work");
        assertThat(wordsIn("#hint-card")).contains("Work against pressure");
        assertThat(lookup("#pressure-profile").<Node>query().getAccessibleText())
                .contains("pressure over time");
        assertThat(namelessIn(hand)).isEmpty();
    }

    @Test
    void actorsAreAddedAndSavedByKeysAlone() {
        shortcut(KeyCode.N);
        for (String entry : List.of("Power grid", "Electrolysis producer", "Buyer")) {
            shortcut(KeyCode.K);
            shortcut(KeyCode.A);
            write(entry);
            push(KeyCode.ENTER);
        }
        assertThat(project().actors()).hasSize(2);
        shortcut(KeyCode.S);
        until(() -> window.fileController.standingProperty().get().file().isPresent());
    }
}
