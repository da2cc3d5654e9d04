package entente.present.shared;

import entente.model.accounts.TimeBasis;
import entente.negotiation.GuidedPath;
import entente.present.Summary;
import entente.present.chart.Palette;
import entente.project.Names;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.Result;
import entente.study.Scale;
import entente.study.Standing;
import entente.text.Numbers;
import entente.text.Text;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How one actor stands, ready to be drawn. Places run from 0 at walk-away to 1 at the target.
 *
 * @param reach how far it can still come on the guided path
 * @param before where it stood in what the change is measured from
 * @param trend 1 for a gain, −1 for a loss, 0 for neither
 */
public record SatisfactionBar(
        String id,
        String name,
        String colour,
        OptionalDouble place,
        OptionalDouble reach,
        OptionalDouble before,
        String outcome,
        String change,
        int trend,
        String remark) {
    /** A change of less than this share of the scale is the solvers' leeway. */
    private static final double UNSEEN = 5e-4;

    public static List<SatisfactionBar> of(Result result, Optional<Result> pinned) {
        return result.standings().stream()
                .map(standing -> {
                    var before = pinned.stream()
                            .flatMap(other -> other.standings().stream())
                            .filter(other ->
                                    other.actor().id().equals(standing.actor().id())
                                            && other.actor().objective()
                                                    == standing.actor().objective())
                            .mapToDouble(Standing::outcome)
                            .findFirst();
                    return of(result.project(), standing, before);
                })
                .toList();
    }

    /** The outcome's change is shown, not the satisfaction's, as it means the same under any targets. */
    private static SatisfactionBar of(Project project, Standing standing, OptionalDouble before) {
        var actor = standing.actor();
        var scale = standing.scale().filter(Scale::isRanked);
        // What a solve counts as no difference must not show as a loss of some cents.
        double dust = standing.scale().map(known -> Math.abs(known.tolerance())).orElse(0.0);
        double outcome = standing.scale()
                .filter(known ->
                        known.stake() == Scale.Stake.NOTHING && Math.abs(standing.outcome() - known.walkAway()) <= dust)
                .map(Scale::walkAway)
                .orElse(standing.outcome());
        double change = outcome - before.orElse(outcome);
        double unseen = Math.max(
                dust,
                UNSEEN
                        * scale.map(known -> Math.abs(known.target() - known.walkAway()))
                                .orElse(Math.abs(outcome)));
        String digits = TimeBasis.of(project).words(actor, Math.abs(change)).text();
        int trend = Math.abs(change) <= unseen || !digits.matches(".*[1-9].*")
                ? 0
                : (int) Math.signum(change) * actor.objective().sign();
        return new SatisfactionBar(
                actor.id(),
                Names.of(project, actor).text(),
                Palette.of(project, actor),
                standing.satisfaction(),
                OptionalDouble.empty(),
                trend != 0 && scale.isPresent()
                        ? OptionalDouble.of(scale.get().share(before.orElseThrow()))
                        : OptionalDouble.empty(),
                TimeBasis.of(project).words(actor, outcome).text(),
                trend == 0
                        ? ""
                        : Text.of(
                                "room.bar." + (actor.objective().sign() > 0 ? "profit" : "cost")
                                        + (trend > 0 ? ".gain" : ".loss"),
                                digits),
                trend,
                Summary.remark(standing).orElse(""));
    }

    /** For an answer that is not exact. It does not say who would sign, and gives no figure for a place below walk-away. */
    public SatisfactionBar withoutVerdict() {
        return new SatisfactionBar(
                id,
                name,
                colour,
                place.stream().filter(share -> share >= 0).findFirst(),
                reach,
                before,
                outcome,
                change,
                trend,
                remark.equals(Text.of("result.nothingAtStake")) ? remark : "");
    }

    /** An empty bar for each actor, while there is no result. */
    public static List<SatisfactionBar> unknown(Project project) {
        var none = OptionalDouble.empty();
        return project.actors().stream()
                .map(actor -> new SatisfactionBar(
                        actor.id(),
                        Names.of(project, actor).text(),
                        Palette.of(project, actor),
                        none,
                        none,
                        none,
                        "",
                        "",
                        0,
                        ""))
                .toList();
    }

    /** The bar without any amount. Its change is the satisfaction that it had before, if that was another. */
    SatisfactionBar withoutAmounts(OptionalDouble earlier) {
        var moved = earlier.stream()
                .filter(was -> place.isPresent() && Math.round(100 * was) != Math.round(100 * place.getAsDouble()))
                .findFirst();
        return new SatisfactionBar(
                id,
                name,
                colour,
                place,
                reach,
                moved,
                "",
                moved.isPresent() ? Text.of("shared.bar.was", Numbers.percent(moved.getAsDouble(), 0)) : "",
                0,
                remark);
    }

    /** The ranked actors on the guided path. */
    public static List<SatisfactionBar> of(Project project, GuidedPath path) {
        var steps = path.steps();
        var here = steps.get(steps.size() - 1);
        var last = steps.get(Math.max(0, steps.size() - 2));
        return here.position().entrySet().stream()
                .map(entry -> {
                    var actor = project.get(entry.getKey(), Actor.class);
                    var scale = Objects.requireNonNull(path.scales().get(actor.id()));
                    var bar = of(
                            project,
                            new Standing(actor, scale.outcomeAt(entry.getValue()), Optional.of(scale)),
                            OptionalDouble.of(scale.outcomeAt(
                                    Objects.requireNonNull(last.position().get(actor.id())))));
                    double reach = Objects.requireNonNull(here.reach().get(actor.id()));
                    return here.stepsLeft() == 0
                            ? bar
                            : new SatisfactionBar(
                                    bar.id,
                                    bar.name,
                                    bar.colour,
                                    bar.place,
                                    OptionalDouble.of(reach),
                                    bar.before,
                                    bar.outcome,
                                    Text.of(
                                            actor.objective().sign() > 0 ? "room.bar.upTo" : "room.bar.downTo",
                                            TimeBasis.of(project).words(actor, scale.outcomeAt(reach))),
                                    0,
                                    "");
                })
                .toList();
    }
}
