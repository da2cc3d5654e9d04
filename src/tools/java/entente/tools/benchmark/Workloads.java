package entente.tools.benchmark;

import entente.files.project.DataImport;
import entente.files.project.Overrides;
import entente.files.project.ProjectReader;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.time.Timeline;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;

/** The projects that the benchmark solves. All are the sample's network, or a larger one like it. */
public final class Workloads {
    static final Path REAL_YEAR = Path.of("../shared/data/valley-2022.csv");

    private static final int WEEK = 168;
    private static final int WEEKS = HydrogenValley.YEAR / WEEK;

    private Workloads() {}

    public static Project named(String name) throws BadInput {
        return switch (name) {
            case "year" -> year();
            case "ten-years" -> repeated(year(), 10);
            case "fifteen-actors" -> fifteenActors(year());
            case "synthetic-year" -> HydrogenValley.project(HydrogenValley.YEAR);
            case "synthetic-ten-years" -> HydrogenValley.project(10 * HydrogenValley.YEAR);
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** The real year where it is at hand, and the sample's own otherwise. */
    private static Project year() throws BadInput {
        var data = Files.exists(REAL_YEAR) ? List.of(REAL_YEAR) : List.<Path>of();
        return new Overrides(Optional.empty(), List.of(), DataImport.of(data), OptionalInt.empty())
                .applyTo(ProjectReader.read(HydrogenValley.FILE))
                .sound();
    }

    private static Project repeated(Project year, int years) {
        var sketch = new Sketch(year).set("horizon", "steps=" + years * HydrogenValley.YEAR);
        int seed = 0;
        for (var series : year.series().values()) {
            HydrogenValley.series(
                    sketch, series.id(), series.name(), series.unit(), resampled(series.values(), years, 0, ++seed));
        }
        return sketch.project();
    }

    /**
     * Each week is one from within three weeks of its date, and each day is scaled by up to 10 %, so none repeats.
     * Series with the same seed for their weeks stay in step, as price and CO₂ are.
     */
    private static Timeline resampled(Timeline year, int years, int weekSeed, int daySeed) {
        int[] shifts = new Random(weekSeed).ints((long) years * WEEKS, -3, 4).toArray();
        double[] factors =
                new Random(daySeed).doubles(7L * years * WEEKS, 0.9, 1.1).toArray();
        return Timeline.generate(
                years * year.length(),
                hour -> factors[hour / 24] * year.at(Math.floorMod(hour + WEEK * shifts[hour / WEEK], year.length())));
    }

    /** Six electrolysis producers, three reformers and six buyers, with a contract for every pair. */
    private static Project fifteenActors(Project year) {
        var sketch = HydrogenValley.market(HydrogenValley.YEAR);
        year.series().values().forEach(sketch::series);
        var random = new Random(15);
        var basePrices = new LinkedHashMap<String, Double>();
        for (int i = 1; i <= 6; i++) {
            String id = "e" + i;
            HydrogenValley.electrolysis(sketch, id, id)
                    .set(id + "-electrolyser", "yield=" + (18 + 3 * random.nextDouble()));
            if (i % 2 == 1) {
                sketch.link("solar", id + "-electrolyser");
            }
            basePrices.put(id + "-tank", i % 2 == 1 ? 6.0 : 8.0);
        }
        for (int i = 1; i <= 3; i++) {
            String id = "r" + i;
            HydrogenValley.reformer(sketch, id, id)
                    .set(id + "-capture", "capex=" + (4000 + 1600 * random.nextDouble()));
            basePrices.put(id + "-reformer", 4.75);
        }
        for (int i = 1; i <= 6; i++) {
            String id = "b" + i;
            boolean industrial = i % 2 == 1;
            if (industrial) {
                HydrogenValley.series(
                        sketch,
                        id,
                        id,
                        "kg/h",
                        resampled(year.series().get("industry_demand").values(), 1, i, i));
            }
            HydrogenValley.buyer(sketch, id, id, industrial ? id : Integer.toString(3 + i), industrial ? 10 : 20);
            basePrices.forEach((seller, price) -> sketch.link(
                    seller,
                    id + "-demand",
                    "price=" + price * (industrial ? 1 : 1.6) * (0.9 + 0.2 * random.nextDouble())));
        }
        return sketch.project();
    }
}
