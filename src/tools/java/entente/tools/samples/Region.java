package entente.tools.samples;

import entente.project.Project;
import entente.project.time.Timeline;
import java.util.Random;

/**
 * Generates a region of any number of actors, for benchmarks and tests. An eighth of them own solar parks, a quarter
 * electrolysers with tanks, an eighth reformers with capture, and the rest buy hydrogen from three of those producers each.
 */
public final class Region {
    private static final int WEEK = 168;

    private final Project valley;
    private final Sketch sketch;
    private final Random random;
    private final int parks;
    private final int makers;
    private final int reformers;

    private Region(Project valley, int actors, long seed) {
        this.valley = valley;
        random = new Random(seed);
        parks = Math.max(1, Math.round(actors / 8f));
        reformers = parks;
        makers = Math.max(2, actors / 4);
        sketch = HydrogenValley.market(valley.horizon().steps()).set("economics", "interest_rate=0.06");
        valley.series().values().forEach(sketch::series);
    }

    /** A region on the horizon and the four series of this hydrogen valley. */
    public static Project of(Project valley, int actors, long seed) {
        var region = new Region(valley, actors, seed);
        region.sketch.outlet("export", "electricity", "price=30").link("solar", "export", "limit=0");
        region.addParks();
        region.addProducers();
        for (int buyer = 0; buyer < actors - region.parks - region.makers - region.reformers; buyer++) {
            region.addBuyer(buyer);
        }
        return region.sketch.project();
    }

    /** A number within a tenth of this one. */
    private double about(double number) {
        return number * (0.9 + 0.2 * random.nextDouble());
    }

    private void addParks() {
        var output = valley.series().get("pv").values();
        HydrogenValley.series(
                sketch, "sun", "Solar profile", "", Timeline.generate(output.length(), hour -> output.at(hour) / 8));
        for (int i = 0; i < parks; i++) {
            sketch.actor("solar" + i)
                    .source("park" + i, "electricity", "owner=solar" + i, "profile=sun", "size=optimised", "co2=26")
                    .set("park" + i, "max_size=" + about(8), "capex=" + about(800_000), "lifetime=25")
                    .link("park" + i, "export");
        }
    }

    private void addProducers() {
        for (int i = 0; i < makers; i++) {
            producer("maker" + i)
                    .converter("stack" + i, "electricity", "hydrogen", "owner=maker" + i, "yield=" + about(18))
                    .set("stack" + i, "max_size=10", "capex=" + about(860_000), "lifetime=15")
                    .storage("tank" + i, "hydrogen", "owner=maker" + i, "max_size=3000", "capex=" + about(600))
                    .chain("grid", "stack" + i, "tank" + i)
                    .link("park" + i % parks, "stack" + i, "price=" + about(73));
        }
        for (int i = 0; i < reformers; i++) {
            producer("blue" + i)
                    .converter("plant" + i, "gas", "hydrogen", "owner=blue" + i, "yield=" + about(20), "co2=10")
                    .set("plant" + i, "max_size=20", "capex=" + about(550_000), "lifetime=25")
                    .capture("capture" + i, "plant" + i, "max_size=5000", "capex=" + about(5000))
                    .link("gas-supply", "plant" + i);
        }
    }

    private Sketch producer(String id) {
        return sketch.actor(id, "carrier=hydrogen", "quota=3.4", "quota_period=month");
    }

    /** Every other buyer has the valley's industrial load, shifted by some weeks. */
    private void addBuyer(int i) {
        String demand = Double.toString(about(12));
        if (i % 2 == 1) {
            demand = "load" + i;
            var load = valley.series().get("industry_demand").values();
            double factor = about(0.6);
            HydrogenValley.series(
                    sketch,
                    demand,
                    demand,
                    "kg/h",
                    Timeline.generate(load.length(), hour -> factor * load.at((hour + i * WEEK) % load.length())));
        }
        sketch.actor("buyer" + i, "objective=average-price", "carrier=hydrogen", "target=3", "walk_away=" + about(11))
                .demand("demand" + i, "hydrogen", "owner=buyer" + i, "demand=" + demand)
                .link("tank" + i % makers, "demand" + i, "price=" + about(8))
                .link("tank" + (i + 1) % makers, "demand" + i, "price=" + about(8))
                .link("plant" + i % reformers, "demand" + i, "price=" + about(5.5));
    }
}
