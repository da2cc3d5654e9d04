package entente.study.advice;

import entente.model.formulation.Limit;
import entente.project.Project;
import entente.project.component.Storage;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the limit in the network whose loosening would help an actor most. The duals only say what the network could then give it, so the
 * deal is solved again to see what it would really get.
 */
record LimitTrials(Result deal, Actor actor, Request request) {
    private static final int MOST_IN_LONG_PROGRAM = 1;
    private static final int MOST_IN_SHORT_PROGRAM = 4;

    /** The limits that hold something up. All others hold something down. */
    private static final Set<Parameter> LOWER = Set.of(Storage.MIN_LEVEL, Storage.REQUIRED_LEVEL);

    record Trial(Limit limit, double gain) {}

    /** Empty where none of the first few limits helps. */
    Optional<Trial> best(List<Limit> promising, boolean isShort, Watcher watcher) throws NoPlan {
        var trials = new ArrayList<Trial>();
        for (var limit : promising.stream()
                .limit(isShort ? MOST_IN_SHORT_PROGRAM : MOST_IN_LONG_PROGRAM)
                .toList()) {
            watcher.progress(Message.of("deal.stage.limits"), 0.2);
            var terms = loosened(limit);
            if (terms.isPresent()) {
                NoPlan.ifAny(() -> Study.attempt(terms.get(), request, watcher.quiet()))
                        .ifPresent(after -> trials.add(new Trial(limit, new Shifts(deal, after).gain(actor))));
            }
        }
        return trials.stream().filter(trial -> trial.gain() > 0).max(Comparator.comparing(Trial::gain));
    }

    private Optional<Project> loosened(Limit limit) {
        var project = deal.project();
        var parameter = limit.parameter();
        double factor = LOWER.contains(parameter) ? 1 - PriceTrials.MOVE : 1 + PriceTrials.MOVE;
        var value = project.find(limit.element().id(), Element.class)
                .map(element -> element.values().byKey().get(parameter.key()))
                .orElse(null);
        if (value instanceof Value.Amount amount) {
            return Optional.of(project.with(
                    limit.element().id(),
                    parameter,
                    new Value.Amount(parameter.range().nearest(factor * amount.number()))));
        } else if (value instanceof Value.SeriesRef series) {
            return Optional.of(project.with(
                    Objects.requireNonNull(project.series().get(series.id())).times(factor)));
        }
        return Optional.empty();
    }
}
