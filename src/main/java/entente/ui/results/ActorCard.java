package entente.ui.results;

import static entente.ui.look.Parts.coloured;
import static entente.ui.look.Parts.dot;
import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Plan;
import entente.present.Summary;
import entente.present.chart.Palette;
import entente.present.table.Accounts;
import entente.study.Standing;
import entente.study.advice.NoStake;
import entente.study.explain.Spread;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import java.util.Optional;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** One actor's outcome between its walk-away value and its target, what it builds, and whom it trades with. */
final class ActorCard extends VBox {
    private final Plan plan;
    private final Standing standing;

    ActorCard(Plan plan, Standing standing, Optional<Spread.Stakes> stakes, Optional<Runnable> explain) {
        this.plan = plan;
        this.standing = standing;
        var actor = standing.actor();
        String colour = Palette.of(plan.project(), actor);
        coloured(styled(this, "panel", "actor-card"), colour).setId("card-" + actor.id());

        var name = paragraph(UserText.oneLine(actor.name()), "actor-name");
        name.setGraphic(dot(colour));
        var outcome = new VBox(
                label(TimeBasis.of(plan.project()).objectiveOf(actor).text(), "muted", "small-print"),
                label(format(standing.outcome()), "figure"));
        getChildren().addAll(name, outcome);
        standing.scale().ifPresent(scale -> {
            var bar = new ProgressBar(Math.max(0, standing.satisfaction().orElse(0)));
            bar.setMaxWidth(Double.MAX_VALUE);
            var ends = new HBox(
                    end("result.heading.walkAway", scale.walkAway()),
                    spacer(),
                    styled(end("result.heading.target", scale.target()), "right"));
            getChildren().add(styled(new VBox(bar, ends), "scale"));
        });
        Summary.remark(standing)
                .filter(any -> plan.project().period().isWholeLife())
                .ifPresent(remark ->
                        getChildren().add(label(remark, "remark", standing.refuses() ? "refuses" : "unranked")));

        NoStake.reason(plan.project(), standing)
                .ifPresent(reason -> getChildren().add(paragraph(reason.text(), "muted", "small-print")));
        explain.ifPresent(action -> {
            var why = Parts.named(new Hyperlink(Text.of("window.explain.open")), "why-" + actor.id());
            why.setOnAction(event -> action.run());
            getChildren().add(why);
        });
        var facts = new Facts(plan, actor.id());
        stakes.ifPresent(range -> {
            facts.add(Text.of("report.heading.worstCase"), format(range.worst().outcome()));
            facts.add(Text.of("report.heading.bestCase"), format(range.best().outcome()));
        });
        var trade = new Accounts(plan).trade(actor);
        if (!trade.isEmpty()) {
            facts.getChildren()
                    .add(label(
                            Text.of("report.trade", TimeBasis.of(plan.project()).span()), "hint", "small-print"));
        }
        trade.forEach(row -> facts.add(row.get(0).text(), row.get(1).text()));
        if (!facts.getChildren().isEmpty()) {
            getChildren().addAll(new Separator(), facts);
        }
    }

    private String format(double outcome) {
        return TimeBasis.of(plan.project()).words(standing.actor(), outcome).text();
    }

    private VBox end(String key, double outcome) {
        return new VBox(label(Text.of(key), "hint", "small-print"), label(format(outcome), "muted", "small-print"));
    }
}
