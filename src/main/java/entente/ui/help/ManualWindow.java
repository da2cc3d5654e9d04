package entente.ui.help;

import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.files.Manual;
import entente.text.Language;
import entente.text.Text;
import entente.ui.look.Command;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** The manual, in a window beside the work: its pages and a search on the left, and one page on the right. */
public final class ManualWindow extends Stage {
    private static final double WIDTH = 1060;
    private static final double HEIGHT = 620;

    private final List<Manual.Page> pages = Manual.pages();
    private final ListView<Manual.Page> contents = Parts.named(new ListView<>(), "manual-contents");
    private final TextField search = Parts.named(new TextField(), "manual-search");
    private final ScrollPane scroller = Parts.named(Parts.scrolling(new VBox()), "manual-page");
    private final Button back = Parts.named(
            Parts.iconButton(MaterialDesignA.ARROW_LEFT, Text.of("help.back"), this::goBack), "manual-back");

    /** The addresses that were visited, the one that is shown first. */
    private final Deque<String> trail = new ArrayDeque<>();

    private boolean isTurning;

    private ManualWindow(Window owner) {
        initOwner(owner);
        setTitle(Text.of("help.manual"));
        search.setPromptText(Text.of("help.search"));
        search.setAccessibleText(search.getPromptText());
        search.textProperty().subscribe(this::filter);
        search.setOnAction(event -> contents.getItems().stream().findFirst().ifPresent(first -> visit(first.name())));
        contents.setAccessibleText(Text.of("help.contents"));
        contents.setPlaceholder(paragraph(Text.of("help.nothingFound"), "muted"));
        contents.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(Manual.@Nullable Page page, boolean isEmpty) {
                super.updateItem(page, isEmpty);
                setPrefWidth(0);
                setText(isEmpty || page == null ? "" : page.title());
            }
        });
        contents.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (now != null && !isTurning) {
                visit(now.name());
            }
        });
        scroller.setFocusTraversable(true);
        scroller.setAccessibleText(getTitle());
        VBox.setVgrow(contents, Priority.ALWAYS);
        HBox.setHgrow(search, Priority.ALWAYS);
        var side = styled(new VBox(styled(new HBox(back, search), "button-row"), contents), "manual-side");
        if (Language.current() != Language.ENGLISH) {
            side.getChildren().add(paragraph(Text.of("help.translation"), "hint", "small-print"));
        }
        var root = styled(new BorderPane(scroller), "manual");
        root.setLeft(side);
        var scene = new Scene(root, WIDTH, HEIGHT);
        Bindings.bindContent(scene.getStylesheets(), owner.getScene().getStylesheets());
        var keys = List.of(
                Command.of("window.close", this::close, "Esc"),
                Command.of("help.back", this::goBack, "Alt+Left"),
                Command.of("help.search", search::requestFocus, "Shortcut+F"));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> Command.runMatching(keys, event));
        setScene(scene);
        Dialogs.keepAtLeast(this, WIDTH, HEIGHT);
        Dialogs.centreOnOwner(this);
    }

    /** The address is a page's name, and perhaps # and a heading. */
    public static void open(Window owner, String address) {
        var manual = Window.getWindows().stream()
                .filter(ManualWindow.class::isInstance)
                .map(ManualWindow.class::cast)
                .findFirst()
                .orElseGet(() -> new ManualWindow(owner));
        manual.show();
        manual.toFront();
        manual.search.clear();
        manual.visit(address);
        manual.scroller.requestFocus();
    }

    private void filter(String words) {
        isTurning = true;
        contents.getItems()
                .setAll(pages.stream()
                        .filter(page -> page.mentions(words.strip()))
                        .toList());
        contents.getSelectionModel().clearSelection();
        isTurning = false;
    }

    private void goBack() {
        if (trail.size() > 1) {
            trail.pop();
            visit(trail.pop());
        }
    }

    private void visit(String address) {
        var page = Manual.page(address).orElseThrow();
        trail.push(address);
        back.setDisable(trail.size() < 2);
        isTurning = true;
        contents.getSelectionModel().select(page);
        isTurning = false;
        var view = new PageView(page, search.getText().strip(), this::visit);
        scroller.setContent(view);
        scroller.applyCss();
        scroller.layout();
        double hidden =
                Math.max(1, view.getHeight() - scroller.getViewportBounds().getHeight());
        scroller.setVvalue(view.placeOf(address)
                .map(node ->
                        Math.min(1, view.sceneToLocal(node.localToScene(0, 0)).getY() / hidden))
                .orElse(0.0));
    }
}
