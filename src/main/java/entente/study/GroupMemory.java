package entente.study;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What groups of one network's actors cost on their own. No term of a deal changes that, so a room keeps it. Threads may share it. */
public final class GroupMemory {
    /**
     * The least sum of the members' net costs.
     *
     * @param least empty where the group has no plan
     * @param noise how far the solver's tolerances may have moved it
     */
    public record Cost(OptionalDouble least, double noise, boolean isProven) {}

    private record Key(Set<String> members, int steps) {}

    private final Map<Key, Cost> costs = new ConcurrentHashMap<>();

    /** The number of steps tells the whole horizon from its representative weeks. */
    public Optional<Cost> recall(Set<String> members, int steps) {
        return Optional.ofNullable(costs.get(new Key(members, steps)));
    }

    public void keep(Set<String> members, int steps, Cost cost) {
        costs.put(new Key(Set.copyOf(members), steps), cost);
    }
}
