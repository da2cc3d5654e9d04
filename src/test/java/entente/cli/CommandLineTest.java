package entente.cli;

import static org.assertj.core.api.Assertions.assertThat;

import entente.testing.Command;
import entente.tools.samples.HydrogenValley;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private static Command onTwoDays(String command, String... options) {
        return Command.run(Stream.concat(Stream.of(command, HydrogenValley.FILE, "--steps", 48), Stream.of(options))
                .toArray());
    }

    @Test
    void jsonHasThePromisedKeys() {
        var run = onTwoDays("solve", "--deterioration", "0,0.1", "--payoff", "--json");
        assertThat(run.status()).isZero();
        assertThat(run.json().path("status").asText()).isEqualTo("optimal");
        assertThat(List.of(
                        "/gap",
                        "/total_cost",
                        "/co2_kg",
                        "/actors/p1/outcome",
                        "/actors/p1/target",
                        "/actors/c1/walk_away",
                        "/actors/c1/satisfaction",
                        "/sizes/p1-tank",
                        "/contracts/p1-c2/quantity",
                        "/contracts/p1-c2/price",
                        "/co2_curve/1/deterioration",
                        "/co2_curve/1/co2_kg",
                        "/levels/0/satisfaction",
                        "/payoff/p2/best",
                        "/payoff/p2/worst",
                        "/payoff/p2/outcomes/c1"))
                .allMatch(key -> run.json().at(key).isNumber());
        assertThat(run.err()).contains("Raising the least satisfied actors");
    }

    @Test
    void withoutJsonTheResultIsTablesInTheUsersWords() {
        var run = onTwoDays(
                "solve", "--set", "p1.name=Société {0} l'Étoile \u001b[31m", "--deterioration", "0.1", "--payoff");
        assertThat(run.out())
                .contains(
                        "Hydrogen valley: Fairest deal",
                        "Société {0} l'Étoile",
                        "Reformer → Industry",
                        "4.75 €/kg",
                        "Least CO₂",
                        "Worst in any plan")
                .doesNotContain("p3-c1", "\u001b");
    }

    @Test
    void demandThatGoesUnservedIsReported() {
        String setting = "c2-demand.unserved_share=0.1";
        assertThat(onTwoDays("solve", "--method", "least-cost", "--set", setting)
                        .out())
                .contains("Hydrogen demand of Mobility goes without 5,475 kg a year");
        assertThat(onTwoDays("solve", "--method", "least-cost", "--set", setting, "--json")
                        .json()
                        .at("/unserved/c2-demand")
                        .asDouble())
                .isBetween(29.999, 30.001);
    }

    @Test
    void settingsComeAfterTheVariant() {
        var plain = onTwoDays("solve", "--method", "least-cost", "--json")
                .json()
                .path("total_cost")
                .asDouble();
        var varied = onTwoDays("solve", "--method", "least-cost", "--variant", "horizon-quota", "--json");
        var setBack = onTwoDays(
                "solve",
                "--method",
                "least-cost",
                "--set",
                "p3.quota_period=step",
                "--variant",
                "horizon-quota",
                "--set",
                "p1.quota_period=step",
                "--set",
                "p2.quota_period=step",
                "--json");
        assertThat(varied.json().path("total_cost").asDouble()).isLessThan(plain);
        assertThat(setBack.json().path("total_cost").asDouble()).isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "solve"})
    void badInputIsListedTogetherWithStatus2(String command) {
        var run = onTwoDays(
                command,
                "--variant",
                "nope",
                "--set",
                "p9.quota=1",
                "--set",
                "p1.quota=-1",
                "--set",
                "quota",
                "--data",
                "absent.csv",
                "--solver",
                "x",
                "--deterioration",
                "2",
                "--json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.json().path("status").asText()).isEqualTo("invalid");
        assertThat(run.json().path("errors").findValuesAsText("place"))
                .containsExactlyInAnyOrder(
                        "--variant", "p9.quota", "p1.quota", "quota", "absent.csv", "--solver", "--deterioration");
        assertThat(run.err().lines().filter(line -> line.startsWith("Error: "))).hasSize(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve                                 | PROJECT
            solve absent.entente                  | there is no such file
            solve src                             | this is a folder
            sovle SAMPLE                          | Did you mean “solve”?
            solve SAMPLE --colour                 | --colour
            solve SAMPLE --steps many             | --steps
            solve SAMPLE --steps 9000             | Give a number from 1 to 8736.
            solve SAMPLE --method kalai           | Choose from least-cost, goal, leximin, nash, stable, market, pareto, rolling or sizing-front.
            solve SAMPLE --time-limit soon        | not a number of seconds
            solve SAMPLE --method goal --deterioration 0.1 | Add --method leximin
            """)
    void refusalsAreJsonToo(String line, String message) {
        var run = Command.run(
                (Object[]) (line.replace("SAMPLE", HydrogenValley.FILE.toString()) + " --json").split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.json().at("/errors/0/message").asText()).contains(message);
    }

    @Test
    void checkPassesWithAWarning() {
        var run = onTwoDays("check", "--set", "p1-electrolyser.yield=100");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("creates energy", "only 2 days", "Hydrogen valley: no errors, 2 warnings.");
    }

    @Test
    void impossibleProjectExitsWith3AndIsExplained() {
        var run = onTwoDays("solve", "--set", "c2-demand.demand=5000", "--json");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().path("status").asText()).isEqualTo("infeasible");
        assertThat(run.err())
                .contains(
                        "Hydrogen demand of Mobility lacks up to",
                        "Carbon capture of Reformer is at its largest size, 1,000 kg/h");
    }

    @Test
    void stopWithoutAPlanExitsWith4() {
        var run = onTwoDays("solve", "--time-limit", "0", "--json");
        assertThat(run.status()).isEqualTo(4);
        assertThat(run.json().path("status").asText()).isEqualTo("stopped");
    }

    @Test
    void withoutADisplayItShowsTheSolveCommand() {
        assertThat(Command.run().err())
                .contains("No display.", "./entente solve sample-projects/hydrogen-valley.entente");
    }

    @Test
    void helpDescribesTheOptions() {
        assertThat(Command.run("solve", "--help").out())
                .contains("--deterioration", "Change one parameter", "Exit status");
    }
}
