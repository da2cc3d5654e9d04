package entente.tools.benchmark;

import entente.files.project.DataImport;
import entente.files.project.Overrides;
import entente.files.project.ProjectReader;
import entente.negotiation.terms.OpeningOffer;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.contract.Link;
import entente.project.parameter.Value;
import entente.project.time.Timeline;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;

/** The projects that the benchmarks solve. */
public final class Workloads {
    static final Path REAL_YEAR = Path.of("../shared/data/valley-2022.csv");

    private static final double WIDEST_MOVE = 0.2;
    private static final int WEEK = 168;
    private static final int WEEKS = HydrogenValley.YEAR / WEEK;

    private Workloads() {}

    /** The real year where it is at hand, and the sample's own otherwise. */
    static Project year() throws BadInput {
        var data = Files.exists(REAL_YEAR) ? List.of(REAL_YEAR) : List.<Path>of();
        return new Overrides(Optional.empty(), List.of(), DataImport.of(data), OptionalInt.empty())
                .applyTo(ProjectReader.read(HydrogenValley.FILE))
                .sound();
    }

    static Project repeated(Project year, int years) {
        var sketch = new Sketch(year).set("horizon", "steps=" + years * HydrogenValley.YEAR);
        int seed = 0;
        for (var series : year.series().values()) {
            HydrogenValley.series(
                    sketch, series.id(), series.name(), series.unit(), resampled(series.values(), years, ++seed));
        }
        return sketch.project();
    }

    /**
     * Each week is one from within three weeks of its date, and each day is scaled by up to 10 %, so none repeats.
     * All series take the same weeks, so that price and CO₂ stay in step.
     */
    private static Timeline resampled(Timeline year, int years, int daySeed) {
        int[] shifts = new Random(0).ints((long) years * WEEKS, -3, 4).toArray();
        double[] factors =
                new Random(daySeed).doubles(7L * years * WEEKS, 0.9, 1.1).toArray();
        return Timeline.generate(
                years * year.length(),
                hour -> factors[hour / 24] * year.at(Math.floorMod(hour + WEEK * shifts[hour / WEEK], year.length())));
    }

    /** The project with each contract's price moved by up to a fifth. */
    static Project withMovedPrices(Project project, Random random) {
        return project.withAll(OpeningOffer.contracts(project).stream()
                .map(contract -> contract.link()
                        .with(
                                Link.PRICE,
                                new Value.Amount(
                                        contract.listedPrice() * (1 + WIDEST_MOVE * (2 * random.nextDouble() - 1)))))
                .toList());
    }
}
