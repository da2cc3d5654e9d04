package entente.ui.results;

import entente.present.section.Block;
import entente.present.section.Output;
import entente.present.section.Section;
import entente.present.section.Showing;
import entente.study.Result;
import entente.text.Text;
import entente.ui.help.HelpEntry;
import entente.ui.look.Parts;
import java.util.ArrayList;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** The page of a section that needs no controls: its words, tables and charts, one below the other. */
final class SectionPage implements ResultPage {
    private final ResultsContext context;
    private final Section section;
    private final ScrollPane page = ResultPage.filling();

    SectionPage(ResultsContext context, Section section) {
        this.context = context;
        this.section = section;
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        var parts = new ArrayList<Node>();
        for (var block : section.blocks(Showing.of(result, ""), Output.WINDOW)) {
            String id = section.key() + "-" + parts.size();
            if (block instanceof Block.Words words && !words.text().isBlank()) {
                parts.add(
                        switch (words.style()) {
                            case VERDICT, KEY_FIGURES, HEADING ->
                                Parts.styled(Parts.paragraph(words.text()), "section-title");
                            case LEAD, PARAGRAPH -> Parts.paragraph(words.text());
                            case NOTE -> Parts.styled(Parts.paragraph(words.text()), "muted");
                        });
            } else if (block instanceof Block.Table table) {
                parts.add(new TablePanel(context, id).show(table.table()));
            } else if (block instanceof Block.Chart chart) {
                var view = new FigureView(
                        context,
                        id,
                        new HelpEntry(section.title(), Text.of("help." + section.key() + ".text"), "docs/results.md"));
                view.show(chart.figure());
                parts.add(view);
            }
        }
        ((Pane) page.getContent()).getChildren().setAll(parts);
    }
}
