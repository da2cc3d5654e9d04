package entente.model.formulation;

import entente.lp.search.Exclusion;
import entente.lp.search.OneOf;
import entente.numerics.Tolerances;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** The storages' directions, with the choices that the contracts' terms bring: the side of each floor, and the step of each highest flow. */
record ContractDirections(Directions storages, List<OneOf> choices) implements Directions {
    @Override
    public BitSet toClose(double[] values, Rule rule) {
        var closed = storages.toClose(values, rule);
        choices.stream()
                .filter(choice -> choice.breach(values) > Tolerances.NEGLIGIBLE_AMOUNT)
                .forEach(choice -> closed.set(choice.smallest(values)));
        return closed;
    }

    @Override
    public BitSet toFollow(double[] values) {
        var closed = storages.toFollow(values);
        choices.forEach(choice -> closed.set(choice.smallest(values)));
        return closed;
    }

    @Override
    public List<Exclusion> exclusions() {
        var floors = choices.stream()
                .map(OneOf::columns)
                .filter(columns -> columns.size() == 2)
                .map(sides -> new Exclusion(sides.get(0), sides.get(1)));
        return Stream.concat(storages.exclusions().stream(), floors).toList();
    }
}
