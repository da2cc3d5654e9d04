package entente.tools.samples;

import entente.files.project.ProjectWriter;
import entente.project.Project;
import entente.project.time.Series;
import entente.project.time.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the port region: six parties, twenty years in three stages, and certified hydrogen. docs/port-region.md names the source of each figure. */
public final class PortRegion {
    public static final Path FILE = Path.of("sample-projects/port-region.entente");
    public static final int YEAR = 8760;

    /** Its first weeks are much like its year, so that a short horizon tells the same story. */
    private static final long SEED = 2408;

    private static final String DESCRIPTION =
            "Is there a twenty-year deal that six parties in a port would all sign? They trade wind power, certified hydrogen and waste heat. "
                    + "The region is invented, and its series are synthetic.";

    private PortRegion() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, ProjectWriter.write(project(YEAR)));
    }

    public static Project project(int hours) {
        return project(hours, SEED);
    }

    public static Project project(int hours, long seed) {
        var sketch = market(hours, seed);
        windDeveloper(sketch);
        electrolyserCompany(sketch);
        refinery(sketch);
        buses(sketch);
        districtHeating(sketch);
        sketch.project().actors().forEach(actor -> sketch.set(actor.id(), "walk_away=alone", "target=signable"));
        return sketch.stage("start", 2028)
                .stage("duty", 2030, "process.certified_share=0.42", "offtake.take_or_pay=1360000", "depot.scale=1.5")
                .stage("fleet", 2035, "depot.scale=3", "electrolyser.capex=1100000")
                .variant(
                        "no-support",
                        "No public support",
                        "The electrolyser gets neither its grant nor its premium.",
                        "electrolyser.grant=0",
                        "electrolyser.premium=0")
                .variant(
                        "monthly-matching",
                        "Monthly matching throughout",
                        "Power is matched by the month in all years.",
                        "electrolyser.hourly_from_year=none")
                .variant(
                        "refinery-leaves",
                        "Without the refinery",
                        "The others plan without the refinery, and so without its pipeline.",
                        "refinery.enabled=false",
                        "operator.enabled=false")
                .at("turbines", -80, 0)
                .at("spot-market", 300, -170)
                .at("grid", -80, 190)
                .at("busbar", 300, 60)
                .at("electrolyser", 520, 60)
                .at("tank", 740, 60)
                .at("compressor", 740, 170)
                .at("cooler", 520, 280)
                .at("pipe", 1040, -60)
                .at("header", 1440, -60)
                .at("process", 1660, -60)
                .at("reformer", 1440, 50)
                .at("gas-supply", 1040, 500)
                .at("trailers", 1440, 250)
                .at("depot", 1660, 250)
                .at("heat-load", 1660, 450)
                .at("boiler", 1440, 500)
                .project();
    }

    private static Sketch market(int hours, long seed) {
        var sketch = new Sketch(Project.empty())
                .set("project", "name=Port region", "description=" + DESCRIPTION)
                .set("horizon", "start=2028-01-01T00:00Z", "steps=" + hours)
                .set("study", "method=leximin")
                .set(
                        "economics",
                        "basis=present-value",
                        "years=20",
                        "first_year=2028",
                        "interest_rate=0.05",
                        "replacement=with-residual-value",
                        "carbon_price=100",
                        "carbon_price_trend=0.02")
                .carrier("electricity", "name=Electricity", "unit=MWh")
                .carrier("hydrogen", "name=Hydrogen", "unit=kg", "energy_content=0.03333")
                .carrier("gas", "name=Natural gas", "unit=MWh")
                .carrier("heat", "name=Heat", "unit=MWh");
        var synthetic = new SyntheticSeries(seed, hours);
        series(sketch, seed, "wind", "Wind output", "", synthetic.wind());
        series(sketch, seed, "spot", "Spot price", "EUR/MWh", synthetic.spotPrice());
        series(sketch, seed, "grid_co2", "Grid CO₂ content", "kg/MWh", synthetic.gridCo2());
        series(sketch, seed, "gas_price", "Gas price", "EUR/MWh", synthetic.gasPrice());
        series(sketch, seed, "heat_demand", "Heat demand", "MW", synthetic.heatDemand());
        return sketch.source(
                        "grid",
                        "electricity",
                        "name=Power grid",
                        "price=spot",
                        "co2=grid_co2",
                        "fee=8",
                        "peak_charge=2500",
                        "cheap_below=20",
                        "cheap_carbon_factor=0.36")
                .outlet("spot-market", "electricity", "name=Spot market", "price=spot")
                .source("gas-supply", "gas", "name=Gas supply", "price=gas_price");
    }

    private static void series(Sketch sketch, long seed, String id, String name, String unit, Timeline values) {
        sketch.series(new Series(
                id,
                name,
                unit,
                "Synthetic: generated from seed " + seed + ", not measured.",
                sketch.project().horizon().start(),
                60,
                values));
    }

    private static void windDeveloper(Sketch sketch) {
        sketch.actor("developer", "name=Wind developer", "interest_rate=0.06")
                .source(
                        "turbines",
                        "electricity",
                        "name=Wind farm",
                        "owner=developer",
                        "size=35",
                        "profile=wind",
                        "capex=1400000",
                        "upkeep=0.025",
                        "lifetime=25",
                        "eligible=true")
                .link("turbines", "spot-market");
    }

    private static void electrolyserCompany(Sketch sketch) {
        sketch.actor(
                        "maker",
                        "name=Electrolyser company",
                        "interest_rate=0.08",
                        "tax_rate=0.25",
                        "debt_share=0.5",
                        "debt_rate=0.05",
                        "debt_years=12",
                        "carrier=hydrogen")
                .junction("busbar", "electricity", "name=Substation", "owner=maker")
                .converter(
                        "electrolyser",
                        "electricity",
                        "hydrogen",
                        "name=Electrolyser",
                        "owner=maker",
                        "other_outputs=heat:0.264",
                        "outlet_pressure=30",
                        "min_load=0.2",
                        "load_curve=0.15:18.59,0.28:19.78,0.5:19.19,0.75:18.31,1:17.55")
                .set(
                        "electrolyser",
                        "max_size=30",
                        "capex=1750000",
                        "upkeep=0.02",
                        "lifetime=25",
                        "lifetime_hours=80000",
                        "stack_share=0.21",
                        "degradation=0.0013")
                .set(
                        "electrolyser",
                        "matching=month",
                        "hourly_from_year=2030",
                        "certified_co2_limit=3.384",
                        "grant=0.3",
                        "premium=0.5",
                        "premium_years=10",
                        "premium_certified_only=true")
                .storage("tank", "hydrogen", "name=Tank", "owner=maker", "capex=500", "max_size=20000", "lifetime=25")
                .compressor(
                        "compressor",
                        "hydrogen",
                        "electricity",
                        "name=Compressor",
                        "owner=maker",
                        "inlet_pressure=30",
                        "outlet_pressure=350",
                        "stages=2",
                        "efficiency=0.7",
                        "capex=2000000",
                        "upkeep=0.05")
                .outlet("cooler", "heat", "name=Cooler", "owner=maker")
                .namedLink(
                        "power-purchase",
                        "turbines",
                        "busbar",
                        "price=68",
                        "price_min=60",
                        "price_max=80",
                        "share_of_output=1",
                        "until_year=2042")
                .link("grid", "busbar")
                .link("busbar", "spot-market")
                .chain("busbar", "electrolyser", "tank", "compressor")
                .link("busbar", "compressor")
                .link("electrolyser", "cooler");
    }

    private static void refinery(Sketch sketch) {
        sketch.actor("operator", "name=Pipeline operator", "interest_rate=0.045")
                .pipeline(
                        "pipe",
                        "hydrogen",
                        "name=Pipeline",
                        "owner=operator",
                        "size=500",
                        "length=4000",
                        "cost_per_metre=700",
                        "upkeep=0.02",
                        "lifetime=40",
                        "toll_payer=maker",
                        "toll=0.15")
                .actor("refinery", "name=Refinery", "objective=cost", "interest_rate=0.07")
                .converter(
                        "reformer",
                        "gas",
                        "hydrogen",
                        "name=Steam reformer",
                        "owner=refinery",
                        "yield=21.5",
                        "co2=9.4",
                        "sized_by=output",
                        "size=650",
                        "existing_size=650",
                        "outlet_pressure=25")
                .set("reformer", "commitment=always-on", "min_load=0.35", "ramp_up=0.1", "ramp_down=0.1")
                .junction("header", "hydrogen", "name=Hydrogen main", "owner=refinery")
                .demand(
                        "process",
                        "hydrogen",
                        "name=Hydrotreater",
                        "owner=refinery",
                        "demand=550",
                        "pressure=20",
                        "certified_penalty=4")
                .link("tank", "pipe")
                .chain("gas-supply", "reformer", "header", "process")
                .namedLink(
                        "offtake",
                        "pipe",
                        "header",
                        "price=3.4",
                        "price_min=2.8",
                        "price_max=4",
                        "index=gas_price",
                        "index_factor=0.047");
    }

    private static void buses(Sketch sketch) {
        sketch.actor("buses", "name=Bus operator", "objective=cost", "interest_rate=0.04")
                .trucks(
                        "trailers",
                        "hydrogen",
                        "name=Trailers",
                        "owner=buses",
                        "size=1",
                        "capacity=462",
                        "usable_share=0.8",
                        "distance=15",
                        "standing_time=4",
                        "cost_per_km=0.94",
                        "co2_per_km=0.79",
                        "capex=254100")
                .demand(
                        "depot",
                        "hydrogen",
                        "name=Bus depot",
                        "owner=buses",
                        "demand=20",
                        "pressure=300",
                        "fallback_price=9",
                        "fallback_co2=11")
                .namedLink("bus-supply", "compressor", "trailers", "price=7.5", "price_min=6.5", "price_max=8.5")
                .link("trailers", "depot");
    }

    private static void districtHeating(Sketch sketch) {
        sketch.actor("heating", "name=District heating", "objective=cost", "interest_rate=0.04")
                .converter(
                        "boiler",
                        "gas",
                        "heat",
                        "name=Gas boiler",
                        "owner=heating",
                        "yield=0.92",
                        "co2=220",
                        "size=unlimited")
                .demand("heat-load", "heat", "name=Heat network", "owner=heating", "demand=heat_demand")
                .chain("gas-supply", "boiler", "heat-load")
                .namedLink("waste-heat", "electrolyser", "heat-load", "price=35", "price_min=25", "price_max=50");
    }
}
