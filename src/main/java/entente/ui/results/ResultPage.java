package entente.ui.results;

import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;

import entente.study.Result;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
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

    /** A chart between its tabs and its slider, with the chosen point's figures on the right. */
    static ScrollPane alongFront(Node tabs, Node figure, Node slider, Node... beside) {
        var left = styled(new VBox(tabs, figure, slider), "result-page");
        HBox.setHgrow(left, Priority.ALWAYS);
        var side = styled(scrolling(styled(new VBox(beside), "result-page")), "toll", "wide");
        side.setPrefHeight(0);
        var body = styled(new HBox(left, side), "side-by-side");
        VBox.setVgrow(body, Priority.ALWAYS);
        return filling(body);
    }
}
