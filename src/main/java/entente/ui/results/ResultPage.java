package entente.ui.results;

import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;

import entente.study.Result;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** One page of results. */
interface ResultPage {
    /** The page as it stands in the workspace. */
    Region node();

    /** Called when the result, the plan that is shown, or the theme has changed, and when the page comes to the front. */
    void show(Result result);

    /** A page that fills the workspace, and scrolls where its parts need more. */
    static ScrollPane filling(Node... parts) {
        var scroller = scrolling(styled(new VBox(parts), "result-page"));
        scroller.setFitToHeight(true);
        ((Region) scroller.getContent()).setMinHeight(Region.USE_PREF_SIZE);
        return scroller;
    }
}
