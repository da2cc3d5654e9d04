package entente.study.advice;

import entente.model.accounts.TimeBasis;
import entente.project.Names;
import entente.project.Project;
import entente.project.Variant;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import entente.study.Finding;
import entente.text.Message;
import entente.text.Phrases;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Why one actor's bar stands where it does.
 *
 * @param alone its outcome with all its contracts closed, where that is known
 * @param blockers the other actors at whose cost it could gain, the one that holds it back most coming first
 * @param sentences what holds it there, in plain words
 * @param price the change of one price that would help it most
 */
public record Explanation(
        String actor,
        OptionalDouble alone,
        double outcome,
        OptionalDouble best,
        List<String> blockers,
        List<Message> sentences,
        Optional<Variant.Change> price)
        implements Finding {

    /** One sentence with the three outcomes. */
    public Message figures(Project project) {
        var own = project.get(actor, Actor.class);
        var basis = TimeBasis.of(project);
        Function<OptionalDouble, Message> words =
                figure -> figure.isPresent() ? basis.words(own, figure.getAsDouble()) : Message.of("deal.bar.unknown");
        return Message.of(
                "deal.bar.figures",
                Names.of(project, own),
                Phrases.inSentence(basis.objectiveOf(own)),
                words.apply(alone),
                basis.words(own, outcome),
                words.apply(best));
    }

    @Override
    public boolean isTiedToPlan() {
        return true;
    }

    @Override
    public Map<String, Object> resultKeys() {
        var keys = new LinkedHashMap<String, Object>();
        keys.put("actor", actor);
        alone.ifPresent(figure -> keys.put("alone", figure));
        keys.put("outcome", outcome);
        best.ifPresent(figure -> keys.put("best", figure));
        keys.put("blockers", blockers);
        price.ifPresent(change ->
                keys.put("price", Map.of(change.element(), ((Value.Amount) change.value()).number())));

        return Map.of("explained", keys);
    }
}
