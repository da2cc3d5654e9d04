package entente.study.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The ways to share, on games whose answers are published. Worths are in the order 1, 2, 3, 12, 13, 23, 123. */
class GameTest {
    private static Game game(double... worths) {
        long[] groups = {1, 2, 4, 3, 5, 6};
        var byGroup = new TreeMap<Long, Double>();
        IntStream.range(0, groups.length).forEach(i -> byGroup.put(groups[i], worths[i]));
        return new Game(3, byGroup, worths[6]);
    }

    /** The example of TheoryOfGames.jl. */
    @Test
    void theShapleyValueNeedNotBeStableWhereTheNucleolusIs() {
        var game = game(2, 5, 4, 14, 18, 9, 24);

        assertThat(game.shapley()).containsExactly(new double[] {9.5, 6.5, 8}, within(1e-9));
        assertThat(game.nucleolus()).containsExactly(new double[] {11.5, 5.5, 7}, within(1e-6));
        assertThat(Members.sum(0b101, game.shapley())).isLessThan(18);
    }

    /** The example of R's CoopGame. */
    @Test
    void theNucleolusGivesNobodyLessThanAlone() {
        assertThat(game(2, 6, 5, 15, 1, 18, 14).nucleolus()).containsExactly(new double[] {2, 7, 5}, within(1e-6));
    }

    @Test
    void anActorWhomEveryGroupNeedsGetsAllOfTheNucleolus() {
        var game = game(0, 0, 0, 1, 1, 0, 1);

        assertThat(game.shapley()).containsExactly(new double[] {2 / 3.0, 1 / 6.0, 1 / 6.0}, within(1e-9));
        assertThat(game.nucleolus()).containsExactly(new double[] {1, 0, 0}, within(1e-6));
    }

    @Test
    void whereAnyTwoCanTakeAllAStableSplitNeedsHalfAsMuchAgain() {
        assertThat(game(0, 0, 0, 1, 1, 1, 1).leastStableSum(new double[3])).isCloseTo(1.5, within(1e-6));
    }
}
