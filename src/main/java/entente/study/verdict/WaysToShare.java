package entente.study.verdict;

import entente.model.plan.Plan;
import entente.project.Method;
import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Result;
import entente.study.alone.Alone;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What each actor would gain over going alone under other methods.
 *
 * @param gains by the method's key, then by actor. A method that has no plan here is missing.
 */
public record WaysToShare(Map<String, Map<String, Double>> gains) implements Finding {
    public static final FindingFormat<WaysToShare, Saved> FORMAT = new FindingFormat<>(
            "ways_to_share",
            WaysToShare.class,
            Saved.class,
            (found, place) -> new Saved(found.gains),
            (saved, plans) -> new WaysToShare(saved.gains()));

    public record Saved(Map<String, Map<String, Double>> gains) {}

    /** It holds no method where none was solved. */
    public static WaysToShare in(Result result) {
        return result.find(WaysToShare.class).orElseGet(() -> new WaysToShare(Map.of()));
    }

    public WaysToShare with(Method method, Plan plan, Alone alone) {
        var own = new LinkedHashMap<String, Double>();
        plan.project()
                .actors()
                .forEach(actor -> alone.clearGain(plan, actor).ifPresent(gain -> own.put(actor.id(), gain)));
        var all = new LinkedHashMap<>(gains);
        all.put(method.key(), own);
        return new WaysToShare(all);
    }

    @Override
    public boolean isOfTheMean() {
        return true;
    }
}
