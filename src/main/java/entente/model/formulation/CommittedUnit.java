package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.search.Switch;
import entente.project.component.Running;
import entente.project.time.Horizon;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A converter in one period and scenario, whose state and load curve a linear program alone cannot hold. */
public interface CommittedUnit {
    Running running();

    Horizon horizon();

    Linear size();

    /** Whether its availability lies below its minimum load. */
    boolean mustBeOff(int step);

    /** The first set is the plant's being on, and the second its being off. Empty where any share of it may be on. */
    Optional<Switch> onOrOff(int step);

    List<Running.Point> points();

    /** For each of the points, the column of the part of the size that runs there. */
    List<Integer> atPoints(int step);

    /** It lies on its curve if no two parts run on different sides of an inner point. */
    default List<Switch> bends(int step) {
        var columns = atPoints(step);
        return IntStream.range(1, columns.size() - 1)
                .mapToObj(point -> new Switch(
                        columns.subList(0, point), columns.subList(point + 1, columns.size()), size(), size()))
                .toList();
    }

    default boolean isOffCurve(int step, double[] values) {
        return bends(step).stream().anyMatch(bend -> bend.isBroken(values));
    }

    default Stream<Switch> switches(int step) {
        return Stream.concat(onOrOff(step).stream(), bends(step).stream());
    }
}
