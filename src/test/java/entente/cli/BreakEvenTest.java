package entente.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.files.project.ProjectFile;
import entente.project.check.BadInput;
import entente.testing.Command;
import entente.testing.Investments;
import entente.tools.samples.Sketch;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreakEvenTest {
    @TempDir
    Path folder;

    private Command run(Sketch sketch, String command, String... options) throws BadInput {
        var file = folder.resolve("study.entente");
        ProjectFile.save(file, sketch.project());
        return Command.run(Stream.concat(Stream.of(command, file, "--json"), Stream.of(options))
                .toArray());
    }

    private double found(Sketch sketch, String... options) throws BadInput {
        var answer = run(sketch, "break-even", options);
        assertThat(answer.status()).as(answer.err()).isZero();
        return answer.json().get("value").asDouble();
    }

    @ParameterizedTest
    @CsvSource({"unlimited, 0.3438", "3, 0.4881"})
    void findsTheLeastPremium(String years, double premium) throws BadInput {
        var sketch = Investments.fiveYears().set("maker", "interest_rate=0.2").set("plant", "premium_years=" + years);

        assertThat(found(sketch, "--vary", "plant.premium=0:2")).isCloseTo(premium, within(2e-4));
    }

    @Test
    void findsTheLeastGrant() throws BadInput {
        assertThat(found(Investments.fiveYears().set("maker", "interest_rate=0.2"), "--vary", "plant.grant=0:1"))
                .isCloseTo(1 - 0.3 * 2.990612, within(2e-4));
    }

    @Test
    void findsThePremiumAtWhichAPlantIsBuiltAndEveryoneSigns() throws BadInput {
        // A megawatt makes 175,200 kg a year, and 8.559479 is the value of 1 a year for 15 years at 8 %.
        double gap = 5.5 + 1_500_000 / 8.559479 / 175_200 - 6;

        for (String method : List.of("leximin", "least-cost")) {
            assertThat(found(Investments.busDepot(method), "--vary", "stack.premium=0:3", "--until", "built:stack"))
                    .isCloseTo(gap, within(2e-3));
        }
        assertThat(found(
                        Investments.busDepot("leximin"),
                        "--vary",
                        "stack.premium=0:3",
                        "--until",
                        "quantity:sale:100000"))
                .isCloseTo(gap, within(2e-3));
        assertThat(found(
                        Investments.busDepot("leximin"),
                        "--vary",
                        "stack.premium=0:3",
                        "--until",
                        "co2-saving:500 t,stable"))
                .isCloseTo(gap, within(2e-3));
    }

    @Test
    void saysWhatIsBuiltAtTheBreakEven() throws BadInput {
        assertThat(run(
                                Investments.busDepot("leximin"),
                                "break-even",
                                "--vary",
                                "stack.premium=0:3",
                                "--until",
                                "built:stack")
                        .out())
                .contains("Fairest deal", "builds Electrolyser of Maker to");
    }

    @Test
    void saysThatBuildingNothingSuitsAll() throws BadInput {
        var answer = run(Investments.busDepot("leximin"), "break-even", "--vary", "stack.premium=0:3");

        assertThat(answer.json().get("value").asDouble()).isZero();
        assertThat(answer.out()).contains("builds nothing");
    }

    @Test
    void findsTheCostAtWhichAComponentGetsBuilt() throws BadInput {
        assertThat(found(Investments.twentyYears(0), "--vary", "plant.capex=3000000:0", "--until", "built:plant"))
                .isCloseTo(1_000_000, within(1000.0));
    }

    @Test
    void showsTheNearestWhereNoValueDoes() throws BadInput {
        var answer = run(
                Investments.fiveYears().set("maker", "interest_rate=0.2"),
                "break-even",
                "--vary",
                "plant.premium=0:0.2");

        assertThat(answer.status()).isEqualTo(ExitStatus.INFEASIBLE);
        assertThat(answer.json().has("value")).isFalse();
        assertThat(answer.json().get("nearest").asDouble()).isEqualTo(0.2);
        assertThat(answer.out()).contains("no value was found", "fall short");
    }

    @ParameterizedTest
    @CsvSource({
        "plant.premium, stable, FROM:TO",
        "plant.premum=0:1, stable, premium",
        "plant.grant=0:2, stable, plant.grant",
        "plant.premium=0:1, built:plant, optimised size",
        "plant.premium=0:1, soon, is no condition"
    })
    void aFaultyQuestionIsNamed(String vary, String until, String words) throws BadInput {
        var answer = run(Investments.fiveYears(), "break-even", "--vary", vary, "--until", until);

        assertThat(answer.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(answer.out()).contains(words);
    }

    @Test
    void aSolveGivesTheKeysOfStagesSupportAndReturns() throws BadInput {
        var staged = run(Investments.doubling(0.05), "solve").json();
        var granted =
                run(Investments.fiveYears().set("plant", "grant=0.3"), "solve").json();

        assertThat(staged.at("/stages/early/built/plant").asDouble(-1)).isZero();
        assertThat(staged.at("/stages/late/built/plant").asDouble()).isCloseTo(20, within(1e-4));
        assertThat(staged.at("/sizes/plant")).isEqualTo(staged.at("/stages/late/sizes/plant"));
        assertThat(granted.get("public_support").asDouble()).isCloseTo(300, within(1e-4));
        assertThat(granted.at("/actors/maker/indicators/irr").asDouble()).isCloseTo(0.32273, within(1e-5));
        assertThat(granted.at("/actors/maker/indicators/undefined/least_dscr").asText())
                .contains("without a loan");
    }
}
