package entente.study.advice;

import entente.project.Project;
import entente.project.Variant;
import entente.project.parameter.Value;
import entente.study.Finding;
import entente.text.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The answer to a search for better prices.
 *
 * @param sentences the offer and who gains by it, or why there is none
 * @param changes the new prices, and any red lines that keep an actor at what it has. Empty where there is no offer.
 * @param gains by actor, the money that it gains by the offer. Empty where there was no deal to compare with.
 */
public record BetterOffer(List<Message> sentences, List<Variant.Change> changes, Map<String, Double> gains)
        implements Finding {
    static BetterOffer none(Message why) {
        return new BetterOffer(List.of(why), List.of(), Map.of());
    }

    public boolean isFound() {
        return !changes.isEmpty();
    }

    public Project applyTo(Project project) {
        return new Variant("", "", "", changes).applyTo(project);
    }

    @Override
    public boolean isTiedToPlan() {
        return true;
    }

    @Override
    public Map<String, Object> resultKeys() {
        var settings = new LinkedHashMap<String, Double>();
        changes.forEach(change ->
                settings.put(change.element() + "." + change.parameter(), ((Value.Amount) change.value()).number()));
        return Map.of("better_prices", new TreeMap<>(Map.of("found", isFound(), "set", settings, "gains", gains)));
    }
}
