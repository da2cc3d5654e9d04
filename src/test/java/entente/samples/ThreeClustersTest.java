package entente.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import entente.files.Samples;
import entente.lp.highs.NativeLibraries;
import entente.model.accounts.Ledger;
import entente.model.plan.Compression;
import entente.model.plan.Plan;
import entente.model.plan.Totals;
import entente.present.chart.flow.SankeyQuantity;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.component.GasStorage;
import entente.project.component.Pipeline;
import entente.project.time.Timeline;
import entente.report.Report;
import entente.report.Spreadsheets;
import entente.study.NoPlan;
import entente.text.Text;
import entente.tools.samples.Sketch;
import entente.tools.samples.ThreeClusters;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ThreeClustersTest {
    private static Sketch variant(String id, int hours) {
        var base = ThreeClusters.project(hours);
        return new Sketch(base.variants().get(id).applyTo(base));
    }

    /** Two summer weekdays, which hold the year's peak. */
    private static Sketch summer(Sketch year) {
        return year.set("horizon", "start=2021-07-05T00:00Z", "steps=48");
    }

    private static double investment(Plan plan) {
        return plan.ledger().sum(heading -> heading.category() == Ledger.Category.INVESTMENT);
    }

    @Test
    void theFileIsWhatItsGeneratorWritesAndHasNoProblems() throws BadInput {
        var project = Samples.read("three-clusters").sound();
        assertThat(project.equals(ThreeClusters.project(ThreeClusters.YEAR)))
                .as("Write the file again with src/tools/run samples")
                .isTrue();
        assertThat(Checks.of(project)).isEmpty();
    }

    @Test
    void withoutStorageTheElectrolyserMeetsTheYearsPeak() throws NoPlan {
        var result = variant("no-storage", ThreeClusters.YEAR).solve();
        var plan = result.plan();
        assertThat(plan.size("electrolyser")).isCloseTo(46.95, withinPercentage(0.1));
        assertThat(plan.project().all(Pipeline.class))
                .filteredOn(pipe -> plan.size(pipe.id()) > 0)
                .hasSize(2);
        assertThat(investment(plan)).isCloseTo(27.48e6, withinPercentage(0.1));
        assertThat(result.isOptimal()).isTrue();
    }

    @Test
    void flowsAndDocumentsHoldThePipesAndTheVessel() throws NoPlan, IOException {
        var result = new Sketch(ThreeClusters.project(24)).solve();
        var totals = new Totals(result.plan());
        for (var matter : SankeyQuantity.of(result.project())) {
            var graph = matter.graph(totals, totals.horizon(), false);
            assertThat(graph.nodes())
                    .filteredOn(node -> graph.into(node) > 0 && graph.outOf(node) > 0)
                    .allSatisfy(node -> assertThat(graph.into(node))
                            .as(node.name())
                            .isCloseTo(graph.outOf(node), withinPercentage(0.01)));
        }
        assertThat(Spreadsheets.workbook(result, "")).isNotEmpty();
        try (var pdf = org.apache.pdfbox.Loader.loadPDF(Report.of(result, ""))) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Under pressure", "Exact work", "not built", "Over 5 years");
        }
    }

    @Test
    void thePapersDesignsCostWhatItSays() throws NoPlan {
        var plain = variant("incompressible", 24)
                .set("electrolyser", "size=12.02")
                .set("vessel", "size=2038")
                .solve()
                .plan();
        assertThat(investment(plain)).isCloseTo(11.03e6, within(5e3));
        var compressed = variant("3-a", 24)
                .set("electrolyser", "size=12.02")
                .set("vessel", "size=2053")
                .solve()
                .plan();
        double own = compressed.compressor(compressed.project().get("vessel", GasStorage.class));
        assertThat(investment(compressed) + 2000 * (385 - own)).isCloseTo(11.81e6, within(5e3));
    }

    @Test
    void exactPressureAgreesWithTheRecomputedWork() throws NoPlan {
        var run = Compression.of(summer(variant("exact-pressure", ThreeClusters.YEAR))
                        .set("horizon", "steps=336")
                        .solve()
                        .plan())
                .get(0);
        assertThat(run.work()).isCloseTo(run.exactWork(), withinPercentage(1));
        assertThat(run.plan.compressor(run.vessel)).isCloseTo(run.exactPower.peak(), withinPercentage(1));
    }

    @Test
    void twoStepWayKeepsTheIncompressibleElectrolyser() throws NoPlan {
        var first = summer(variant("incompressible", ThreeClusters.YEAR)).solve();
        var second = summer(variant("3-b", ThreeClusters.YEAR))
                .set("study", "two_step=true")
                .solve();
        assertThat(second.plan().size("electrolyser")).isCloseTo(first.plan().size("electrolyser"), within(1e-9));
        assertThat(Text.each(second.notes()))
                .satisfiesExactly(
                        note -> assertThat(note).startsWith("A horizon of only"),
                        note -> assertThat(note).contains("sized first"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void twoDaysComeNearTheWholeMixedIntegerProgram(boolean inSummer) throws NoPlan {
        var sketch = inSummer
                ? summer(new Sketch(ThreeClusters.project(ThreeClusters.YEAR)))
                : new Sketch(ThreeClusters.project(48));
        var result = sketch.solve();
        double optimum = wholeProgram(sketch.project());
        assertThat(result.plan().ledger().totalCost()).isBetween(optimum * (1 - 2e-5), optimum * 1.002);
        assertThat(result.plan().ledger().totalCost() * (1 - result.proof().gap()))
                .isLessThan(optimum);
    }

    /** Equations 12 to 29 and 39 to 41 of the paper, with a binary for each band and moment. Any two pipes serve all sites. */
    private static double wholeProgram(Project project) {
        NativeLibraries.load();
        var program = MPSolver.createSolver("SCIP");
        double endless = MPSolver.infinity();
        double running = 8760.0 / 48 * (1 - Math.pow(1.05, -5)) / 0.05;
        double[] edges = {1, 66, 133, 200};
        double[] works = project.get("vessel", GasStorage.class).bandWorks();
        double most = 2500;
        Function<String, Timeline> series = id -> project.series().get(id).over(project.horizon(), 1);
        var electrolyser = program.makeNumVar(0, 50, "");
        var size = program.makeNumVar(0, most, "");
        var compressor = program.makeNumVar(0, endless, "");
        var cost = program.objective();
        cost.setOffset(3e6 + 2 * 500_000);
        cost.setCoefficient(electrolyser, 500_000);
        cost.setCoefficient(size, 500);
        cost.setCoefficient(compressor, 2000);
        var levels = program.makeNumVarArray(48, 0, most);
        var bands = Stream.generate(() -> program.makeBoolVarArray(3)).limit(48).toList();
        for (int t = 0; t < 48; t++) {
            int step = t;
            double demand = Stream.of("demand_c1", "demand_c2", "demand_c3")
                    .mapToDouble(id -> series.apply(id).at(step))
                    .sum();
            var power = program.makeNumVar(0, endless, "");
            var work = program.makeNumVar(0, endless, "");
            var in = program.makeNumVar(0, endless, "");
            var out = program.makeNumVar(0, demand, "");
            var bought = program.makeNumVar(0, endless, "");
            var sold = program.makeNumVar(0, 1, "");
            cost.setCoefficient(bought, running * series.apply("grid_price").at(t));
            cost.setCoefficient(sold, -running * 5);
            row(program, -endless, 0, Map.of(power, 1.0, electrolyser, -1.0));
            row(program, -endless, 0, Map.of(work, 1.0, compressor, -1.0));
            row(program, 0, series.apply("wind_power").at(t), Map.of(power, 1.0, work, 1e-3, sold, 1.0, bought, -1.0));
            row(program, demand, demand, Map.of(power, 18.0, in, -1.0, out, 1.0));
            row(program, 0, 0, Map.of(levels[(t + 1) % 48], 1.0, levels[t], -1.0, in, -1.0, out, 1.0));
            row(program, 1, 1, Map.of(bands.get(t)[0], 1.0, bands.get(t)[1], 1.0, bands.get(t)[2], 1.0));
            var worked = new HashMap<>(Map.of(work, -1.0));
            for (var moment : List.of(bands.get(t), bands.get((t + 1) % 48))) {
                var shares = new HashMap<>(Map.of(in, -1.0));
                for (int band = 0; band < 3; band++) {
                    var share = program.makeNumVar(0, endless, "");
                    row(program, -endless, 0, Map.of(share, 1.0, moment[band], -300.0));
                    shares.put(share, 1.0);
                    worked.put(share, works[band] / 2);
                }
                row(program, 0, 0, shares);
            }
            row(program, 0, 0, worked);
            for (int band = 0; band < 3; band++) {
                double low = edges[band] / 200;
                double high = edges[band + 1] / 200;
                row(
                        program,
                        -(low - 0.005) * most,
                        endless,
                        Map.of(levels[t], 1.0, size, -low, bands.get(t)[band], -(low - 0.005) * most));
                row(
                        program,
                        -endless,
                        (1 - high) * most,
                        Map.of(levels[t], 1.0, size, -high, bands.get(t)[band], (1 - high) * most));
            }
        }
        var exactly = new MPSolverParameters();
        exactly.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 1e-5);
        assertThat(program.solve(exactly)).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
        return cost.value();
    }

    private static void row(MPSolver program, double lower, double upper, Map<MPVariable, Double> terms) {
        terms.forEach(program.makeConstraint(lower, upper)::setCoefficient);
    }
}
