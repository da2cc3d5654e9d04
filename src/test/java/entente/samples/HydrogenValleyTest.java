package entente.samples;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.Samples;
import entente.files.project.DataImport;
import entente.files.project.Overrides;
import entente.files.project.ProjectReader;
import entente.lp.search.Solvers.Choice;
import entente.model.accounts.Ledger.Category;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.fairness.Co2Curve;
import entente.study.methods.Study;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class HydrogenValleyTest {
    private static Result solveTheYear(String method) throws BadInput, NoPlan {
        var result = new Sketch(Samples.read("hydrogen-valley").sound())
                .set("study", "method=" + method)
                .solve();
        assertThat(result.tally().fallbacks()).isZero();
        return result;
    }

    private static List<Double> satisfactions(Result result) {
        return result.standings().stream()
                .map(standing -> standing.satisfaction().orElseThrow())
                .toList();
    }

    @Test
    void theFileIsWhatItsSeedGeneratesAndHasNoProblems() throws BadInput {
        var project = ProjectReader.read(HydrogenValley.FILE).sound();
        assertThat(project.equals(HydrogenValley.project(HydrogenValley.YEAR)))
                .as("Write the file again with src/tools/run samples")
                .isTrue();
        assertThat(Checks.of(project)).isEmpty();
        assertThat(project.series().values()).allMatch(series -> series.source().startsWith("Synthetic"));
    }

    @Test
    void leastCostLeavesTheElectrolysisProducersNothingOrALoss() throws BadInput, NoPlan {
        assertThat(satisfactions(solveTheYear("least-cost")).subList(0, 2))
                .allMatch(satisfaction -> satisfaction < 0.001);
    }

    @Test
    void goalProgrammingFavoursOneProducer() throws BadInput, NoPlan {
        var satisfactions = satisfactions(solveTheYear("goal"));
        assertThat(satisfactions)
                .filteredOn(satisfaction -> satisfaction > 0.85)
                .hasSize(1);
        assertThat(satisfactions).anyMatch(satisfaction -> satisfaction < 0.48);
    }

    @Test
    void theFairDealGivesAllAboutHalf() throws BadInput, NoPlan {
        assertThat(satisfactions(solveTheYear("leximin")))
                .allMatch(satisfaction -> satisfaction > 0.48 && satisfaction < 0.58);
    }

    @Test
    void realisticCaptureLeavesTheReformerATenthOfItsCo2() throws BadInput, NoPlan {
        var week = new Overrides(
                        Optional.of("realistic-capture"), List.of(), DataImport.of(List.of()), OptionalInt.of(168))
                .applyTo(ProjectReader.read(HydrogenValley.FILE))
                .sound();
        var ledger = Co2Curve.in(Study.run(week, new Request(List.of(1.0), false, Choice.AUTO), Watcher.NONE))
                .get(0)
                .plan()
                .ledger();
        assertThat(ledger.co2Of("p3"))
                .isPositive()
                .isGreaterThanOrEqualTo(0.0999 * ledger.sum(heading -> heading.category() == Category.CO2_DIRECT));
    }
}
