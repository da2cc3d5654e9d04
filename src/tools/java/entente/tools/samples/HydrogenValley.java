package entente.tools.samples;

import entente.files.project.ProjectWriter;
import entente.project.Project;
import entente.project.time.Series;
import entente.project.time.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Generates the sample hydrogen-valley. Run it to write the file again. */
public final class HydrogenValley {
    public static final Path FILE = Path.of("sample-projects/hydrogen-valley.entente");
    public static final int YEAR = 8736;

    private static final long SEED = 2022;
    private static final String DESCRIPTION =
            "How can three producers and two buyers share a market fairly? The producers sell hydrogen to the buyers for a year. "
                    + "The network and its figures follow Daniel's 2025 thesis on multi-actor optimisation. "
                    + "The four series are synthetic.";

    private HydrogenValley() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, ProjectWriter.write(project(YEAR)));
    }

    public static Project project(int hours) {
        var sketch = market(hours).set("project", "name=Hydrogen valley", "description=" + DESCRIPTION);
        electrolysis(sketch, "p1", "Solar electrolysis").namedLink("solar-p1", "solar", "p1-electrolyser");
        // The tank of p1 is a vessel whose pressure only the variant counts.
        sketch.vessel(
                        "p1-tank",
                        "hydrogen",
                        "electricity",
                        "name=Tank",
                        "owner=p1",
                        "model=incompressible",
                        "start_pressure=100")
                .set("p1-tank", "capex=1000", "max_size=1000", "lifetime=10", "compressor_capex=2000")
                .namedLink("solar-p1-compressor", "solar", "p1-tank")
                .namedLink("grid-p1-compressor", "grid", "p1-tank");
        electrolysis(sketch, "p2", "Grid electrolysis");
        reformer(sketch, "p3", "Reformer");
        buyer(sketch, "c1", "Industry", "industry_demand", 10);
        buyer(sketch, "c2", "Mobility", "6.25", 20);
        return sketch.namedLink("p1-c1", "p1-tank", "c1-demand", "price=6")
                .namedLink("p2-c1", "p2-tank", "c1-demand", "price=8")
                .namedLink("p3-c1", "p3-reformer", "c1-demand", "price=4.75")
                .namedLink("p1-c2", "p1-tank", "c2-demand", "price=10")
                .namedLink("p2-c2", "p2-tank", "c2-demand", "price=11.4")
                .namedLink("p3-c2", "p3-reformer", "c2-demand", "price=7.6")
                .variant(
                        "horizon-quota",
                        "Quota over the year",
                        "Each producer's CO₂ quota holds on the year's totals, not in every hour.",
                        "p1.quota_period=horizon",
                        "p2.quota_period=horizon",
                        "p3.quota_period=horizon")
                .variant(
                        "negotiated-prices",
                        "Negotiated prices",
                        "The solve chooses each price within 20 % of the listed one.",
                        "p1-c1.price_min=4.8",
                        "p1-c1.price_max=7.2",
                        "p2-c1.price_min=6.4",
                        "p2-c1.price_max=9.6",
                        "p3-c1.price_min=3.8",
                        "p3-c1.price_max=5.7",
                        "p1-c2.price_min=8",
                        "p1-c2.price_max=12",
                        "p2-c2.price_min=9.12",
                        "p2-c2.price_max=13.68",
                        "p3-c2.price_min=6.08",
                        "p3-c2.price_max=9.12")
                .variant(
                        "pressure",
                        "Compressed storage",
                        "Solar electrolysis fills its tank to 200 bar with a compressor.",
                        "p1-tank.model=mean-work")
                .variant(
                        "realistic-capture",
                        "Capture of at most 90 %",
                        "No real reformer captures all of its CO₂.",
                        "p3-capture.max_rate=0.9")
                .variant(
                        "believable-buyers",
                        "Buyers with a fallback",
                        "Each buyer could have hydrogen trucked in, at an assumed price. Every bar runs from what its actor would get alone to the best that the others would sign.",
                        Stream.concat(
                                        Stream.of(
                                                "c1-demand.fallback_price=7",
                                                "c1-demand.fallback_co2=11",
                                                "c2-demand.fallback_price=12",
                                                "c2-demand.fallback_co2=11"),
                                        Stream.of("p1", "p2", "p3", "c1", "c2")
                                                .flatMap(actor -> Stream.of(
                                                        actor + ".walk_away=alone", actor + ".target=signable")))
                                .toArray(String[]::new))
                .at("solar", 0, 0)
                .at("grid", 0, 220)
                .at("gas-supply", 0, 440)
                .at("p1-electrolyser", 240, 0)
                .at("p1-tank", 460, 0)
                .at("p2-electrolyser", 240, 220)
                .at("p2-tank", 460, 220)
                .at("p3-reformer", 240, 440)
                .at("p3-capture", 460, 490)
                .at("c1-demand", 920, 80)
                .at("c2-demand", 920, 360)
                .project();
    }

    /** The horizon, the carriers, the series and the outside market. */
    public static Sketch market(int hours) {
        var sketch = new Sketch(Project.empty())
                .set("horizon", "start=2022-01-01T00:00Z", "steps=" + hours)
                .set("study", "method=leximin")
                .carrier("electricity", "name=Electricity", "unit=MWh")
                .carrier("hydrogen", "name=Hydrogen", "unit=kg", "energy_content=0.03333")
                .carrier("gas", "name=Natural gas", "unit=MWh");
        var synthetic = new SyntheticSeries(SEED, hours);
        series(sketch, "pv", "Solar output", "MW", synthetic.solar());
        series(sketch, "grid_price", "Grid price", "EUR/MWh", synthetic.gridPrice());
        series(sketch, "grid_co2", "Grid CO₂ content", "kg/MWh", synthetic.gridCo2());
        series(sketch, "industry_demand", "Industry's demand", "kg/h", synthetic.industryDemand());
        return sketch.source("solar", "electricity", "name=Solar park", "price=100", "co2=26", "limit=pv")
                .source("grid", "electricity", "name=Power grid", "price=grid_price", "co2=grid_co2")
                .source("gas-supply", "gas", "name=Gas supply", "price=50");
    }

    public static void series(Sketch sketch, String id, String name, String unit, Timeline values) {
        String source = "Synthetic: generated from seed " + SEED + ", not measured.";
        sketch.series(
                new Series(id, name, unit, source, sketch.project().horizon().start(), 60, values));
    }

    public static Sketch electrolysis(Sketch sketch, String id, String name) {
        return sketch.actor(id, "name=" + name, "carrier=hydrogen", "quota=3.5")
                .converter(
                        id + "-electrolyser", "electricity", "hydrogen", "name=Electrolyser", "owner=" + id, "yield=20")
                .set(id + "-electrolyser", "capex=600000", "max_size=10", "lifetime=10")
                .storage(id + "-tank", "hydrogen", "name=Tank", "owner=" + id, "start_level=0.5")
                .set(id + "-tank", "capex=1000", "max_size=1000", "lifetime=10")
                .namedLink("grid-" + id, "grid", id + "-electrolyser")
                .namedLink(id + "-filling", id + "-electrolyser", id + "-tank");
    }

    public static Sketch reformer(Sketch sketch, String id, String name) {
        return sketch.actor(id, "name=" + name, "carrier=hydrogen", "quota=3.5")
                .converter(id + "-reformer", "gas", "hydrogen", "name=Steam reformer", "owner=" + id, "yield=20")
                .set(id + "-reformer", "co2=10", "size=unlimited", "lifetime=10")
                .capture(id + "-capture", id + "-reformer", "name=Carbon capture", "max_rate=1")
                .set(id + "-capture", "capex=4800", "max_size=1000", "lifetime=10")
                .namedLink("gas-" + id, "gas-supply", id + "-reformer");
    }

    public static Sketch buyer(Sketch sketch, String id, String name, String demand, double walkAway) {
        return sketch.actor(
                        id,
                        "name=" + name,
                        "objective=average-price",
                        "carrier=hydrogen",
                        "target=0",
                        "walk_away=" + walkAway)
                .demand(id + "-demand", "hydrogen", "name=Hydrogen demand", "owner=" + id, "demand=" + demand);
    }
}
