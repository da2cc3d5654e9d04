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
import entente.ui.look.Parts;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The three methods side by side, the levels of the fair deal, and the payoff table. */
final class FairnessPage implements ResultPage {
    /** On a narrower page, the payoff table goes under the levels. */
    private static final double TWO_COLUMNS = 1080;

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
        payoff.setPrefWidth(0);
        payoff.setMinWidth(0);
        var below = styled(new VBox(), "result-page");
        page = ResultPage.filling(bars, excuse, below);
        page.widthProperty().map(width -> width.doubleValue() < TWO_COLUMNS).subscribe(isNarrow -> {
            if (isNarrow) {
                below.getChildren().setAll(words, methods, payoff);
            } else {
                var side = styled(new VBox(words, methods), "result-page", "fairness-side");
                below.getChildren().setAll(styled(new HBox(side, payoff), "side-by-side"));
            }
        });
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
