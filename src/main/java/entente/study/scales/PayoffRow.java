package entente.study.scales;

import entente.project.contract.Actor;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * One actor's extremes. Each is empty where it has no limit.
 *
 * @param outcomes everyone's outcome, by id, in the cheapest plan that is best for this actor
 */
public record PayoffRow(Actor actor, OptionalDouble best, OptionalDouble worst, Map<String, Double> outcomes) {}
