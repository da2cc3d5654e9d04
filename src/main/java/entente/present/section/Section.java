package entente.present.section;

import entente.study.Result;
import entente.text.Text;
import java.util.List;

/** One subject of a result. It decides what is shown of that subject, in every output. */
public interface Section {
    /** Its title is the text window.view.KEY. */
    String key();

    default String title() {
        return Text.of("window.view." + key());
    }

    /** Its heading in the report. */
    default String chapterTitle() {
        return Text.of("report.chapter." + key());
    }

    /** Whether it has anything to say about this result. */
    default boolean appliesTo(Result result) {
        return true;
    }

    /** Whether the window ever gives it a tab. */
    default boolean isInWindow() {
        return true;
    }

    /** Whether it has that tab for this result. */
    default boolean hasPage(Result result) {
        return appliesTo(result);
    }

    void write(Showing showing, Content content);

    /** What it gives this output. */
    default List<Block> blocks(Showing showing, Output output) {
        var content = new Content(output);
        if (appliesTo(showing.result())) {
            write(showing, content);
        }
        return content.blocks();
    }
}
