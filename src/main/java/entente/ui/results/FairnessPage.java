package entente.ui.results;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.present.Summary;
import entente.present.chart.SatisfactionBars;
import entente.present.table.ResultTables;
import entente.study.Result;
import entente.study.fairness.FairnessLevels;
import entente.study.methods.ComparedMethods;
import entente.study.scales.PayoffTable;
import entente.text.Text;
import entente.ui.help.Subject;
import entente.ui.look.Fold;
import entente.ui.look.Parts;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The three methods side by side, the levels of the fair deal, and the payoff table. */
final class FairnessPage implements ResultPage {

    private final ResultsContext context;
    private final FigureView bars;
    private final VBox words = Parts.named(styled(new VBox(), "panel"), "levels");
    private final TablePanel methods;
    private final TablePanel payoff;
    private final Label excuse = paragraph("", "muted");
    private final ScrollPane page;
    private List<Object> drawn = List.of();

    FairnessPage(ResultsContext context) {
        this.context = context;
        bars = new FigureView(context, "method-bars", Subject.METHODS);
        VBox.setVgrow(bars, Priority.NEVER);
        methods = new TablePanel(context, "methods");
        payoff = new TablePanel(context, "payoff");
        page = ResultPage.filling(
                bars, excuse, words, new Fold("fold-fairness", Text.of("window.figures"), methods, payoff));
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        List<Object> wanted = List.of(ComparedMethods.in(result), FairnessLevels.in(result), context.shade());
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            Parts.show(bars, !result.project().actors().isEmpty());
            bars.show(shade -> SatisfactionBars.ofMethods(result, shade));
            var summary = new Summary(result);
            words.getChildren().setAll(label(Text.of("window.levels"), "section-title"));
            summary.levels().forEach(sentence -> words.getChildren().add(paragraph(sentence)));
            summary.objections().forEach(sentence -> words.getChildren().add(paragraph(sentence, "objection")));
            Parts.show(words, words.getChildren().size() > 1);
        }
        methods.show(new ResultTables(result).methods());
        Parts.show(
                payoff.show(new ResultTables(result).payoff()),
                !PayoffTable.in(result).isEmpty());
        excuse.setText(context.excuse(result));
        Parts.show(excuse, !excuse.getText().isEmpty());
    }
}
