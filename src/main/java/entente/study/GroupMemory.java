package entente.study;

import entente.project.Project;
import entente.project.contract.Contract;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What groups of one network's actors cost on their own. Few moves change that, so a room keeps it. Threads may share it. */
public final class GroupMemory {
    /**
     * The least sum of the members' net costs.
     *
     * @param least empty where the group has no plan
     * @param noise how far the solver's tolerances may have moved it
     * @param co2 of that plan
     * @param support what grants and premiums pay in it
     */
    public record Cost(OptionalDouble least, double noise, boolean isProven, double co2, double support) {}

    private record Key(Set<String> members, int steps, List<Object> terms) {}

    private final Map<Key, Cost> costs = new ConcurrentHashMap<>();

    /** The number of steps tells the whole horizon from its representative weeks. Where payments do not cancel, the prices within a group count too. */
    private static Key key(Project project, Set<String> members) {
        boolean cancel = project.paymentsCancel();
        var prices = project.contracts().stream()
                .filter(contract ->
                        !cancel && members.contains(contract.seller()) && members.contains(contract.buyer()))
                .map(Contract::link);
        return new Key(
                Set.copyOf(members),
                project.horizon().steps(),
                Stream.<Object>concat(Stream.of(project.riskOf(project.study())), prices)
                        .toList());
    }

    public Optional<Cost> recall(Project project, Set<String> members) {
        return Optional.ofNullable(costs.get(key(project, members)));
    }

    public void keep(Project project, Set<String> members, Cost cost) {
        costs.put(key(project, members), cost);
    }
}
