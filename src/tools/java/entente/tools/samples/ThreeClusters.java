package entente.tools.samples;

import entente.files.project.ProjectWriter;
import entente.project.Project;
import entente.project.time.Series;
import entente.project.time.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Generates the sample three-clusters. Run it to write the file again. */
public final class ThreeClusters {
    public static final Path FILE = Path.of("sample-projects/three-clusters.entente");
    public static final int YEAR = 8736;

    private static final double PEAK = 845;
    private static final String DESCRIPTION =
            "Where should three sites make and store their hydrogen? They all need hydrogen, and may build an electrolyser, a pressure vessel and pipes. "
                    + "The network follows Wissocq et al. (2021). The series are synthetic, and the 5 % interest rate is assumed.";

    // By season: winter, spring, summer, autumn.
    private static final double[] USE = {0.72, 0.78, 1, 0.75};
    private static final double[] WIND_MW = {14, 10.5, 8.5, 12.5};
    private static final double[] PRICE = {62, 55, 50, 58};

    private interface Day {
        double at(int season, boolean isWeekend, int hour);
    }

    private ThreeClusters() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, ProjectWriter.write(project(YEAR)));
    }

    public static Project project(int hours) {
        var sketch = new Sketch(Project.empty())
                .set("project", "name=Three clusters", "description=" + DESCRIPTION)
                .set("horizon", "start=2021-01-04T00:00Z", "steps=" + hours)
                .set("economics", "basis=present-value", "years=5", "interest_rate=0.05")
                .carrier("electricity", "name=Electricity", "unit=MWh")
                .carrier("hydrogen", "name=Hydrogen", "unit=kg", "energy_content=0.03333");
        series(
                sketch,
                "wind_power",
                "Wind power",
                "MW",
                (season, isWeekend, hour) -> WIND_MW[season] * (1 + 0.22 * Math.cos((hour - 14) * Math.PI / 12)));
        series(
                sketch,
                "grid_price",
                "Grid price",
                "EUR/MWh",
                (season, isWeekend, hour) -> PRICE[season]
                        * (isWeekend ? 0.88 : 1)
                        * (0.8 + 0.3 * bump(hour, 9, 3) + 0.6 * bump(hour, 18, 2)));
        sketch.source("wind", "electricity", "name=Wind turbines", "limit=wind_power")
                .source("grid", "electricity", "name=Power grid", "price=grid_price", "co2=60")
                .outlet("export", "electricity", "name=Grid export", "price=5", "limit=1")
                .junction("bus", "electricity", "name=Substation")
                .converter(
                        "electrolyser",
                        "electricity",
                        "hydrogen",
                        "name=Electrolyser",
                        "yield=18",
                        "capex=500000",
                        "fixed_cost=3000000",
                        "max_size=50")
                .vessel(
                        "vessel",
                        "hydrogen",
                        "electricity",
                        "name=Pressure vessel",
                        "bands=1, 66, 133, 200",
                        "capex=500",
                        "max_size=20000",
                        "compressor_capex=2000");
        double[] shares = {0.45, 0.33, 0.22};
        for (int site = 1; site <= 3; site++) {
            double share = shares[site - 1];
            series(
                    sketch,
                    "demand_c" + site,
                    "Demand of site " + site,
                    "kg/h",
                    (season, isWeekend, hour) -> share * demand(season, isWeekend, hour));
            sketch.junction("c" + site, "hydrogen", "name=Site " + site)
                    .demand("c" + site + "-demand", "hydrogen", "name=Demand " + site, "demand=demand_c" + site)
                    .namedLink("c" + site + "-supply", "c" + site, "c" + site + "-demand");
        }
        for (String pair : List.of("12", "13", "23")) {
            sketch.pipeline(
                            "pipe-" + pair,
                            "hydrogen",
                            "name=Pipe " + pair.charAt(0) + "–" + pair.charAt(1),
                            "length=1000",
                            "cost_per_metre=500",
                            "both_ways=true",
                            "max_size=500")
                    .chain("c" + pair.charAt(0), "pipe-" + pair, "c" + pair.charAt(1));
        }
        String free = "vessel.compressor_capex=0";
        return sketch.chain("wind", "bus", "electrolyser", "vessel", "c1")
                .link("grid", "bus")
                .link("bus", "export")
                .link("bus", "vessel")
                .variant("no-storage", "No storage", "The paper's case 0.", "vessel.size=0")
                .variant(
                        "incompressible",
                        "Incompressible",
                        "The paper's case 1: filling costs nothing.",
                        "vessel.model=incompressible")
                .variant(
                        "2-a",
                        "2-a: one band, free compressor",
                        "One mean work from 1 to 200 bar.",
                        "vessel.model=mean-work",
                        free)
                .variant(
                        "2-b",
                        "2-b: two bands, free compressor",
                        "Bands that meet at 100 bar.",
                        "vessel.bands=1, 100, 200",
                        free)
                .variant("2-c", "2-c: three bands, free compressor", "Bands that meet at 66 and 133 bar.", free)
                .variant("3-a", "3-a: one band", "One mean work from 1 to 200 bar.", "vessel.model=mean-work")
                .variant("3-b", "3-b: two bands", "Bands that meet at 100 bar.", "vessel.bands=1, 100, 200")
                .variant(
                        "exact-pressure",
                        "Exact pressure",
                        "Refined until the optimised work is the exact work.",
                        "vessel.model=exact-pressure")
                .at("wind", 0, 0)
                .at("grid", 0, 130)
                .at("bus", 220, 60)
                .at("export", 440, -130)
                .at("electrolyser", 440, 0)
                .at("vessel", 660, 60)
                .at("c1", 0, 420)
                .at("c1-demand", 220, 290)
                .at("pipe-12", 220, 420)
                .at("c2", 440, 420)
                .at("c2-demand", 660, 290)
                .at("pipe-23", 660, 420)
                .at("pipe-13", 440, 560)
                .at("c3", 880, 490)
                .at("c3-demand", 1100, 490)
                .project();
    }

    private static double bump(int hour, double centre, double width) {
        return Math.exp(-Math.pow((hour - centre) / width, 2));
    }

    private static double shape(int hour) {
        return 0.06
                + 0.06 * bump(hour, 13, 6)
                + 0.33 * bump(hour, 8, 0.9)
                + 0.92 * bump(hour, 19, 1.5)
                + 0.42 * bump(hour, 22, 0.9);
    }

    private static double demand(int season, boolean isWeekend, int hour) {
        return PEAK * USE[season] * (isWeekend ? 0.7 : 1) * shape(hour) / shape(19);
    }

    /** Thirteen weeks of each season, from a Monday. */
    private static void series(Sketch sketch, String id, String name, String unit, Day day) {
        var horizon = sketch.project().horizon();
        var values = Timeline.generate(
                horizon.steps(),
                step -> Math.round(100 * day.at(step / (13 * 168) % 4, step / 24 % 7 >= 5, step % 24)) / 100.0);
        sketch.series(new Series(
                id,
                name,
                unit,
                "Synthetic: a weekday and a weekend day for each season, not measured.",
                horizon.start(),
                60,
                values));
    }
}
