package entente.tools.samples;

import entente.files.project.ProjectWriter;
import entente.project.Project;
import entente.project.component.Compressor;
import entente.project.time.Series;
import entente.project.time.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Generates the sample island-supply. Run it to write the file again. */
public final class IslandSupply {
    public static final Path FILE = Path.of("sample-projects/island-supply.entente");
    public static final int YEAR = 8760;
    private static final String DESCRIPTION =
            "Truck or pipe, and what does less CO₂ cost? A solar park and the grid feed an electrolyser. Its hydrogen travels 30 km to five buses and to a gas grid, by truck or by pipe. "
                    + "The figures follow Montignac et al. (2023). The series are synthetic, and the manual lists what is assumed.";
    private static final double FLOW = 135;
    private static final double BUSES = 8;

    private IslandSupply() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, ProjectWriter.write(project(YEAR)));
    }

    public static Project project(int hours) {
        var sketch = new Sketch(Project.empty())
                .set("project", "name=Island supply", "description=" + DESCRIPTION)
                .set("horizon", "start=2019-01-01T00:00Z", "steps=" + hours)
                .set("economics", "basis=present-value", "years=20", "interest_rate=0.07", "replacement=in-full")
                .set(
                        "study",
                        "method=pareto",
                        "total_cost_threshold=0",
                        "total_co2_threshold=0",
                        "cost_threshold=4",
                        "co2_threshold=3.38")
                .carrier("electricity", "name=Electricity", "unit=MWh")
                .carrier("hydrogen", "name=Hydrogen", "unit=kg", "energy_content=0.03333");
        var generated = new SyntheticSeries(8, YEAR);
        var sun = generated.solar();
        var price = generated.islandPrice();
        series(sketch, "solar_profile", "Solar output", "", sun, 1500.0 / YEAR, 3);
        series(sketch, "grid_price", "Grid price", "EUR/MWh", price, 48, 1);
        series(sketch, "grid_co2", "Grid CO₂", "kg/MWh", generated.islandCo2(), 590, 0);
        series(sketch, "injection_limit", "Injection limit", "kg/h", generated.gasUse(), 110, 0);

        sketch.source(
                        "solar",
                        "electricity",
                        "name=Solar park",
                        "size=8.56",
                        "profile=solar_profile",
                        "capex=1000000",
                        "upkeep=0.01",
                        "co2=26")
                .source(
                        "grid",
                        "electricity",
                        "name=Power grid",
                        "price=grid_price",
                        "co2=grid_co2",
                        "co2_trend=-0.7288")
                .outlet("export", "electricity", "name=Power sales", "price=grid_price", "limit=7.21")
                .junction("bus", "electricity", "name=Substation")
                .converter(
                        "electrolyser",
                        "electricity",
                        "hydrogen",
                        "name=Electrolyser",
                        "yield=18",
                        "size=7.5",
                        "capex=500000",
                        "upkeep=0.018",
                        "co2=0.0044",
                        "embodied_co2=261351",
                        "fixed_embodied_co2=45156")
                .demand("buses", "hydrogen", "name=Buses", "demand=" + BUSES, "price=4", "avoided_co2=13.44")
                .outlet(
                        "injection",
                        "hydrogen",
                        "name=Gas grid",
                        "price=4",
                        "limit=injection_limit",
                        "avoided_co2=8.43");
        compressor(sketch, "compressor-300", 30, 300, FLOW);
        String low = "compressor-60.size=" + compressor(sketch, "compressor-60", 30, 60, FLOW);
        String high = "compressor-350.size=" + compressor(sketch, "compressor-350", 60, 350, BUSES);
        sketch.storage("tank-300", "hydrogen", "name=Tank, 300 bar", "capex=550", "embodied_co2=350")
                .storage("tank-60", "hydrogen", "name=Tank, 60 bar", "capex=550", "embodied_co2=310", "size=0")
                .pipeline(
                        "pipeline",
                        "hydrogen",
                        "name=Pipeline",
                        "length=30000",
                        "cost_per_metre=500",
                        "co2_per_metre=80",
                        "size=0",
                        "lifetime=40")
                .set("compressor-60", "size=0")
                .set("compressor-350", "size=0");
        trucks(sketch, "bus-trailers", "Trailers for buses", 2, 49);
        trucks(sketch, "gas-trailers", "Trailers for injection", 4, 5.5);

        var byPipe = List.of(
                "compressor-300.size=0",
                "tank-300.size=0",
                "bus-trailers.size=0",
                "gas-trailers.size=0",
                low,
                high,
                "tank-60.size=optimised",
                "pipeline.size=1000");
        return sketch.chain("solar", "bus", "electrolyser", "compressor-300", "tank-300", "bus-trailers", "buses")
                .chain("tank-300", "gas-trailers", "injection")
                .chain("electrolyser", "compressor-60", "tank-60", "pipeline", "compressor-350", "buses")
                .link("pipeline", "injection")
                .link("grid", "bus")
                .link("solar", "export")
                .link("bus", "compressor-300")
                .link("bus", "compressor-60")
                .link("grid", "compressor-350")
                .variant(
                        "pipeline",
                        "Pipeline",
                        "A pipe of 30 km in place of the trailers.",
                        byPipe.toArray(String[]::new))
                .variant(
                        "shared-pipeline",
                        "Shared pipeline",
                        "The same pipe, of which the project bears a tenth.",
                        Stream.concat(byPipe.stream(), Stream.of("pipeline.share=0.1"))
                                .toArray(String[]::new))
                .at("solar", 0, 60)
                .at("export", 220, -40)
                .at("grid", 0, 460)
                .at("bus", 220, 190)
                .at("electrolyser", 440, 190)
                .at("compressor-300", 660, 60)
                .at("tank-300", 880, 60)
                .at("bus-trailers", 1100, 130)
                .at("gas-trailers", 1100, 0)
                .at("compressor-60", 660, 320)
                .at("tank-60", 880, 320)
                .at("pipeline", 1100, 320)
                .at("compressor-350", 1320, 450)
                .at("injection", 1540, 0)
                .at("buses", 1540, 320)
                .project();
    }

    /** Returns its size, which is the power for this flow. */
    private static double compressor(Sketch sketch, String id, int inlet, int outlet, double flow) {
        sketch.compressor(
                id,
                "hydrogen",
                "electricity",
                "name=Compressor, " + outlet + " bar",
                "inlet_pressure=" + inlet,
                "outlet_pressure=" + outlet,
                "stages=" + (outlet > 2 * inlet ? 2 : 1),
                "efficiency=0.7",
                "co_volume=7.69",
                "capex=700000",
                "upkeep=0.07",
                "embodied_co2=258027",
                "fixed_embodied_co2=24217");
        double megawatts =
                Math.ceil(10 * flow * sketch.project().get(id, Compressor.class).work()) / 10_000;
        sketch.set(id, "size=" + megawatts);
        return megawatts;
    }

    private static void trucks(Sketch sketch, String id, String name, int count, double standingHours) {
        sketch.trucks(
                id,
                "hydrogen",
                "name=" + name,
                "size=" + count,
                "capacity=462",
                "usable_share=0.8009",
                "distance=30",
                "speed=60",
                "standing_time=" + standingHours,
                "cost_per_km=0.94",
                "co2_per_km=0.79",
                "capex=" + 550 * 462,
                "embodied_co2=" + 350 * 462);
    }

    /** Scaled to this mean over the year. */
    private static void series(
            Sketch sketch, String id, String name, String unit, Timeline shape, double mean, int decimals) {
        var horizon = sketch.project().horizon();
        double factor = mean * YEAR / shape.sum();
        sketch.series(new Series(
                id,
                name,
                unit,
                "Synthetic: generated from a seed, not measured.",
                horizon.start(),
                60,
                Timeline.generate(
                        horizon.steps(), step -> SyntheticSeries.rounded(factor * shape.at(step), decimals))));
    }
}
