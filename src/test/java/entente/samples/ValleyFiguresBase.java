package entente.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import entente.testing.Command;
import entente.tools.samples.HydrogenValley;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the sample against known figures. A subclass names the series, and lists the figures in a static method cases(). */
abstract class ValleyFiguresBase {

    private static final List<String> ACTORS = List.of("p1", "p2", "p3", "c1", "c2");

    /** The CO₂ at no deterioration is a range, which is empty where the reference has none. */
    record Case(
            String options,
            double leastCost,
            List<Double> best,
            double goal,
            List<Double> fairest,
            List<Double> co2AtZero,
            List<Double> co2) {
        @Override
        public String toString() {
            return options;
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void leastCostAndBestProfits(Case reference) {
        var json = solve(reference, "--method least-cost");
        assertThat(json.path("total_cost").asDouble()).isCloseTo(reference.leastCost(), withinPercentage(0.01));
        for (int i = 0; i < reference.best().size(); i++) {
            assertThat(json.path("actors").path(ACTORS.get(i)).path("target").asDouble())
                    .isCloseTo(reference.best().get(i), withinPercentage(0.01));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void goalProgramming(Case reference) {
        assertThat(solve(reference, "--method goal").path("satisfaction_sum").asDouble())
                .isCloseTo(reference.goal(), within(0.001));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void fairestDealAndItsCo2Curve(Case reference) {
        var json = solve(reference, "--method leximin --deterioration 0,0.05,0.1,0.2");
        for (int i = 0; i < ACTORS.size(); i++) {
            assertThat(json.path("actors")
                            .path(ACTORS.get(i))
                            .path("satisfaction")
                            .asDouble())
                    .isCloseTo(reference.fairest().get(i), within(0.001));
        }
        var curve = json.path("co2_curve");
        assertThat(curve.get(0).path("co2_kg")).isEqualTo(json.path("co2_kg"));
        if (!reference.co2AtZero().isEmpty()) {
            assertThat(json.path("co2_kg").asDouble())
                    .isBetween(
                            0.995 * reference.co2AtZero().get(0),
                            1.005 * reference.co2AtZero().get(1));
        }
        for (int i = 0; i < reference.co2().size(); i++) {
            assertThat(curve.get(i + 1).path("co2_kg").asDouble())
                    .isCloseTo(reference.co2().get(i), withinPercentage(0.5));
        }
    }

    /** The options that choose the series. */
    abstract String data();

    private JsonNode solve(Case reference, String more) {

        var run = Command.run(
                (Object[]) ("solve " + HydrogenValley.FILE + data() + " --json " + reference.options() + " " + more)
                        .split(" ", -1));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().path("status").asText()).isEqualTo("optimal");
        assertThat(run.json().at("/solver/fallbacks").asInt()).isZero();
        return run.json();
    }
}
