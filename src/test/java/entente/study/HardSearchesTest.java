package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import entente.testing.Command;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small invented projects, each of which leads a careless search to a wrong answer. */
class HardSearchesTest {
    private static JsonNode solve(String name, String... options) {
        var command = Command.run(Stream.concat(
                        Stream.of("solve", "src/test/resources/search/" + name + ".entente", "--json"),
                        Stream.of(options))
                .toArray());
        assertThat(command.status()).as(command.err()).isZero();
        return command.json();
    }

    private static double satisfaction(JsonNode result, String actor) {
        return result.path("actors").path(actor).path("satisfaction").asDouble(Double.NaN);
    }

    @Test
    void designsThatTieAtTheLowestLevelAreToldApartByTheNext() {
        var result = solve("whole-unit-tie");
        assertThat(result.path("status").asText()).isEqualTo("optimal");
        assertThat(Stream.of("a", "b", "c", "buyer")
                        .mapToDouble(actor -> satisfaction(result, actor))
                        .toArray())
                .containsExactly(new double[] {0.2, 0.2, 0, 0.6}, within(2e-4));
    }

    @Test
    void cavernIsBuiltThoughTheFirstTryFindsNoPressuresForIt() {
        assertThat(solve("cavern-left-out").path("total_cost").asDouble(Double.NaN))
                .isLessThan(162.4e6);
    }

    @Test
    void nearnessToTheListedPricesDoesNotRaiseTheLeastCost() {
        assertThat(solve("least-cost-negotiated").path("total_cost").asDouble()).isCloseTo(20, within(1e-6));
    }

    @Test
    void halfACentOfAnIdleActorDoesNotFailTheAuditOfALargePlan() {
        assertThat(solve("idle-actor-audit").path("front").size()).isGreaterThan(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "glop", "interior"})
    void tinyBuyerBesideLargeOnesGainsNothingFromRounding(String solver) {
        for (String name : new String[] {"tiny-buyer-order", "tiny-buyer-order-shuffled"}) {
            assertThat(satisfaction(solve(name, "--solver", solver), "c11")).isCloseTo(0.3237, within(2e-4));
        }
    }

    @Test
    void cheapestPlanIsOptimalThoughAnActorsWorstOutcomeHasAGap() {
        var result = solve("battery-gap", "--method", "least-cost");
        assertThat(result.path("status").asText()).isEqualTo("optimal");
        assertThat(result.path("notes").toString()).contains("best or worst outcome is proven only to within");
    }

    @Test
    void fairDealIsNoBetterProvenThanTheScalesThatItRestsOn() {
        assertThat(solve("battery-gap").path("gap").asDouble()).isPositive();
    }
}
