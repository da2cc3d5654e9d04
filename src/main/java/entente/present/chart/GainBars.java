package entente.present.chart;

import entente.model.accounts.TimeBasis;
import entente.project.contract.Actor;
import entente.study.Result;
import entente.study.alone.Alone;
import entente.study.verdict.Verdict;
import entente.text.Message;
import entente.text.Numbers;
import entente.text.Text;
import org.jfree.chart.axis.NumberAxis;

/** One bar for each actor, with the money that the deal brings it over going alone. */
public final class GainBars {
    /** The share of the bars' reach that is left free on the right, for the longest bar's label. */
    private static final double LABEL_ROOM = 0.22;

    private GainBars() {}

    public static Figure of(Result result, Shade shade) {
        var project = result.project();
        var bars = new ActorBars(
                project,
                project.actors().stream().map(actor -> bar(result, actor)).toList(),
                shade,
                false);
        var lengths = bars.lengths();
        double reach = Math.max(1, lengths.getMax() - lengths.getMin());
        var axis = new NumberAxis();
        // A loss has its label to the right of zero, and that label is long.
        axis.setRange(
                lengths.getMin() - 0.02 * reach,
                Math.max(lengths.getMax() + LABEL_ROOM * reach, lengths.getMin() < 0 ? 0.8 * reach : reach / 2));
        axis.setTickLabelsVisible(false);
        var plot = bars.plot(axis);
        plot.setRangeGridlinesVisible(false);
        plot.setDomainAxis(bars.actorAxis());
        return Figure.of(
                TimeBasis.of(project).namedMoney(Message.of("signing.gains")).text(),
                Text.of("signing.gains.note"),
                plot,
                shade,
                bars.height() - 16);
    }

    private static ActorBars.Bar bar(Result result, Actor actor) {
        var project = result.project();
        var gain = new Verdict(result).gain(actor);
        if (gain.isEmpty()) {
            return new ActorBars.Bar(
                    actor,
                    0,
                    Text.of("signing.unknown"),
                    Alone.noPlan(project, actor).text());
        }
        var basis = TimeBasis.of(project);
        double shown = basis.money(gain.getAsDouble());
        String money = Numbers.signed(
                shown, Numbers.roughMoney(shown, project.economics().currency()));
        return new ActorBars.Bar(
                actor,
                shown,
                shown < 0 ? money + "  ·  " + Text.of("signing.betterAlone") : money,
                Text.of(
                        "signing.gains.tip",
                        actor.name(),
                        basis.objectiveOf(actor),
                        basis.words(
                                actor,
                                Alone.in(result)
                                        .orElseThrow()
                                        .outcome(project, actor)
                                        .orElseThrow()),
                        basis.words(actor, result.plan().outcome(actor))));
    }
}
