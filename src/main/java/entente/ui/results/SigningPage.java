package entente.ui.results;

import entente.present.Summary;
import entente.present.chart.GainBars;
import entente.present.section.SigningSection;
import entente.present.table.SigningTables;
import entente.project.parameter.Parameter;
import entente.study.Result;
import entente.study.alone.Alone;
import entente.study.groups.Groups;
import entente.study.groups.Stability;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.help.HelpEntry;
import entente.ui.look.Parts;
import entente.ui.look.Tabs;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Whether a deal would be signed: the verdict, and one tab for each question that a stakeholder may ask about it. */
final class SigningPage implements ResultPage {
    private enum Question {
        ALONE,
        GROUPS,
        WAYS,
        DEPARTURES
    }

    private final ResultsContext context;
    private final Function<Result, String> excuse;
    private final ObjectProperty<Question> question = new SimpleObjectProperty<>(Question.ALONE);
    private final Label verdict;
    private final Label reasons;
    private final Label missing;
    private final FigureView gains;
    private final TablePanel table;
    private final ScrollPane page;
    private Optional<Result> shown = Optional.empty();
    private List<Object> drawn = List.of();

    SigningPage(ResultsContext context) {
        this(context, "signing", context::excuse);
    }

    /** @param excuse says why an answer is not there yet, and is empty once no more will come */
    SigningPage(ResultsContext context, String id, Function<Result, String> excuse) {
        this.context = context;
        this.excuse = excuse;
        verdict = Parts.named(Parts.paragraph("", "page-title"), id + "-verdict");
        reasons = Parts.named(Parts.paragraph(""), id + "-reasons");
        missing = Parts.named(Parts.paragraph("", "muted"), id + "-missing");
        gains = new FigureView(
                context,
                id + "-gains",
                new HelpEntry(Text.of("window.view.signing"), Text.of("help.signing.text"), "docs/signing.md"));
        table = new TablePanel(context, id + "-table");
        VBox.setVgrow(gains, Priority.NEVER);
        var tabs = Tabs.wrapping(
                List.of(Question.values()),
                question,
                each -> id + "-" + Parameter.keyword(each),
                each -> Text.of("window.signing." + Parameter.keyword(each)));
        page = ResultPage.filling(Parts.styled(new VBox(verdict, reasons), "verdict"), tabs, gains, table, missing);
        question.subscribe(() -> shown.ifPresent(this::show));
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        shown = Optional.of(result);
        var summary = new Summary(result);
        verdict.setText(UserText.shortened(summary.verdict(), 260));
        reasons.setText(String.join(" ", summary.reasons()));
        var tables = new SigningTables(result);
        var answer = switch (question.get()) {
            case ALONE -> tables.gains();
            case GROUPS -> tables.groups(SigningSection.MOST_GROUPS);
            case WAYS -> tables.ways();
            case DEPARTURES -> tables.departures();
        };
        table.showIfAny(answer);
        missing.setText(answer.rows().isEmpty() ? whyMissing(result) : "");
        Parts.show(missing, answer.rows().isEmpty());
        Parts.show(gains, question.get() == Question.ALONE && Alone.in(result).isPresent());
        List<Object> wanted = List.of(result.plan(), context.shade());
        if (gains.isVisible() && !wanted.equals(drawn)) {
            drawn = wanted;
            gains.show(shade -> GainBars.of(result, shade));
        }
    }

    private String whyMissing(Result result) {
        var obstacles = Alone.in(result)
                .map(alone -> Groups.obstacles(result.project(), alone))
                .orElse(List.of());
        if (question.get() != Question.DEPARTURES && !obstacles.isEmpty()) {
            return String.join(" ", Text.each(obstacles));
        } else if (question.get() == Question.GROUPS && Stability.in(result).isPresent()) {
            return Text.of("window.signing.noGroups");
        }
        String words = excuse.apply(result);
        return words.isEmpty() ? Text.of("window.signing.ownPlanOnly") : words;
    }
}
