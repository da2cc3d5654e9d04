package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.project.contract.Contract;
import entente.testing.Markets;
import entente.testing.RandomNetwork;
import entente.tools.samples.Sketch;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A fair deal with take-or-pay, against the best of all deals in which each contract's side of its floor is given. Above its floor, such a contract has a least
 * quantity. Below it, it has a largest quantity, and its whole payment is a fee.
 */
class SeededFloorsTest {
    private static final int FLOORS = 3;

    private static double[] sorted(Result result) {
        return result.standings().stream()
                .flatMapToDouble(standing -> standing.satisfaction().stream())
                .sorted()
                .toArray();
    }

    private static boolean isFairer(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .filter(i -> Math.abs(one[i] - other[i]) > 2e-4)
                .limit(1)
                .anyMatch(i -> one[i] > other[i]);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16})
    void agreesWithTryingBothSidesOfEveryFloor(int seed) throws NoPlan {
        var drawn = Markets.goingAlone(RandomNetwork.linear(seed, 8), 14).set("study", "method=leximin");
        var random = new Random(seed);
        var floors = new LinkedHashMap<Contract, Double>();
        drawn.project().contracts().stream()
                .filter(Contract::hasOnePrice)
                .limit(FLOORS)
                .forEach(contract -> floors.put(
                        contract,
                        (2 + 12 * random.nextDouble())
                                * drawn.project().horizon().hours()));
        var scales = drawn.solve().scales();
        scales.forEach((id, scale) -> drawn.set(
                id,
                "walk_away=" + scale.walkAway(),
                "target=" + (scale.isRanked() ? scale.outcomeAt(3) : scale.walkAway())));
        drawn.project().actors().stream()
                .filter(actor -> !scales.get(actor.id()).isRanked())
                .forEach(actor -> drawn.set(
                        actor.id(),
                        "target="
                                + (scales.get(actor.id()).walkAway()
                                        + 50 * actor.objective().sign())));
        floors.keySet().forEach(contract -> drawn.set(contract.id(), "quantity_period=horizon"));
        var bound = new Sketch(drawn.project());
        floors.forEach((contract, floor) -> bound.set(contract.id(), "take_or_pay=" + floor));

        double[] best = null;
        for (int sides = 0; sides < 1 << floors.size(); sides++) {
            var tried = new Sketch(drawn.project());
            int place = 0;
            for (var floor : floors.entrySet()) {
                double fee = floor.getValue()
                        * floor.getKey().listedPrice()
                        * 8760
                        / drawn.project().horizon().hours();
                tried.set(
                        floor.getKey().id(),
                        (sides >> place++ & 1) == 0
                                ? new String[] {"min_quantity=" + floor.getValue()}
                                : new String[] {"max_quantity=" + floor.getValue(), "price=0", "fixed_fee=" + fee});
            }
            var found = tried.errors().isEmpty()
                    ? tried.solveIfPossible().map(SeededFloorsTest::sorted)
                    : Optional.<double[]>empty();
            best = found.isPresent() && (best == null || isFairer(found.get(), best)) ? found.get() : best;
        }

        assertThat(floors).isNotEmpty();
        var result = bound.solve();
        assertThat(sorted(result)).containsExactly(best, within(3e-3));
        assertThat(result.isOptimal()).isTrue();
    }
}
