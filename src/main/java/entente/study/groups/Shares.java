package entente.study.groups;

import entente.project.contract.Actor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Two ways to share the worth of all. The maps go by the actors' ids.
 *
 * @param shapleyErrors where the Shapley value is sampled, twice its standard error; else empty
 * @param areEstimates whether they rest on some of the groups only, or on representative weeks
 */
public record Shares(
        Map<String, Double> shapley,
        Map<String, Double> shapleyErrors,
        Map<String, Double> nucleolus,
        boolean areEstimates) {
    static Map<String, Double> byId(List<Actor> actors, double[] figures) {
        var byId = new LinkedHashMap<String, Double>();
        IntStream.range(0, figures.length)
                .forEach(place -> byId.put(actors.get(place).id(), figures[place] + 0.0));
        return byId;
    }
}
