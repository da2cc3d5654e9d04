package entente.tools.samples;

import entente.files.project.ProjectWriter;
import entente.project.Project;
import entente.project.edit.Tariff;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.project.time.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** Generates the sample harbour. Run it to write the file again. */
public final class Harbour {
    public static final Path FILE = Path.of("sample-projects/harbour.entente");
    public static final int YEAR = 35_040;
    private static final String DESCRIPTION =
            "Which sizes pay back when a plant is run with a short forecast? A port has solar panels and engine tests, electric loads and hydrogen users, and may build a battery, an electrolyser, a tank and a fuel cell. "
                    + "The figures follow Roy et al. (2021). The series are synthetic, and the tariffs are assumed.";
    private static final String SYNTHETIC = "Synthetic: generated from a seed, not measured.";
    private static final int DAY = 96;
    /** The share of the mobility's daily hydrogen in each hour. */
    private static final double[] REFUELLING = {0, 0, 0, 0, 0, 1, 8, 9, 7, 5, 4, 4, 5, 5, 4, 4, 5, 7, 8, 8, 7, 5, 3, 1};

    private Harbour() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, ProjectWriter.write(project(YEAR)));
    }

    public static Project project(int steps) {
        var sketch = new Sketch(Project.empty())
                .set("project", "name=Harbour", "description=" + DESCRIPTION)
                .set("horizon", "start=2019-01-01T00:00Z", "step_minutes=15", "steps=" + steps)
                .carrier("electricity", "name=Electricity", "unit=MWh")
                .carrier("hydrogen", "name=Hydrogen", "unit=MWh")
                .set("economics", "basis=present-value", "years=25", "interest_rate=0.05", "product=hydrogen")
                .set("study", "method=sizing-front", "max_payback=20");
        var sun = new SyntheticSeries(10, YEAR / 4).solar();
        double sunHours = sun.sum();
        series(sketch, "solar_profile", "Solar output", "", 60, hour -> sun.at(hour) * 1150 / sunHours);
        series(sketch, "engine_tests", "Engine tests", "MW", 15, engineTests()::at);
        series(sketch, "electric_load", "Electric loads", "MW", 15, loads()::at);
        series(sketch, "mobility", "Cars, buses and boats", "MW", 60, hour -> 20 * REFUELLING[hour % 24] / 100);
        series(
                sketch,
                "industry",
                "Industry",
                "MW",
                60,
                hour -> List.of(9, 10, 22, 23, 40, 41).contains(hour / 168) ? 272.0 / (6 * 168) : 0);
        tariff(sketch, "purchase_price", "Purchase tariff", 125, 88, 88, 62);
        tariff(sketch, "sale_price", "Sale tariff", 57, 42, 39, 29);

        String lasting = "lifetime=25";
        return sketch.source(
                        "solar",
                        "electricity",
                        "name=Solar panels",
                        "size=4",
                        "profile=solar_profile",
                        "may_spill=false",
                        "fixed_cost=4320000",
                        "upkeep=" + 60_400 / 4.32e6,
                        lasting)
                .source("engines", "electricity", "name=Engine tests", "limit=engine_tests", "may_spill=false")
                .source("grid", "electricity", "name=Power grid", "price=purchase_price")
                .outlet(
                        "export",
                        "electricity",
                        "name=Grid sales",
                        "price=sale_price",
                        "connection=grid",
                        "size=12",
                        "fixed_cost=2000000",
                        lasting)
                .outlet("dump", "electricity", "name=Dump load", "size=26", "fixed_cost=1500000", lasting)
                .junction("bus", "electricity", "name=Microgrid")
                .demand("loads", "electricity", "name=Electric loads", "demand=electric_load", "price=purchase_price")
                .storage(
                        "battery",
                        "electricity",
                        "name=Battery",
                        "max_size=20",
                        "capex=350000",
                        "upkeep=" + 6 / 350.0,
                        lasting,
                        "running_cost=20",
                        "lifetime_cycles=6300",
                        "charge_efficiency=0.96",
                        "discharge_efficiency=0.96",
                        "charge_rate=2.018",
                        "discharge_rate=2.018",
                        "min_level=0.1",
                        "max_level=0.9",
                        "start_level=0.1",
                        "cycle=none",
                        "self_discharge=0.0000709")
                .converter(
                        "electrolyser",
                        "electricity",
                        "hydrogen",
                        "name=Electrolyser",
                        "yield=0.7",
                        "max_size=20",
                        "capex=1500000",
                        "upkeep=0.045",
                        lasting,
                        "running_cost=7.143",
                        "lifetime_hours=60000")
                .storage(
                        "tank",
                        "hydrogen",
                        "name=Hydrogen tank",
                        "max_size=20",
                        "capex=20000",
                        "upkeep=0.01",
                        lasting,
                        "min_level=0.1",
                        "start_level=0.1",
                        "cycle=none",
                        "self_discharge=0.00000417",
                        "required_level=1",
                        "required_from_day=2")
                .converter(
                        "fuel-cell",
                        "hydrogen",
                        "electricity",
                        "name=Fuel cell",
                        "yield=0.5",
                        "sized_by=output",
                        "max_size=20",
                        "capex=2500000",
                        "upkeep=0.03",
                        lasting,
                        "running_cost=10",
                        "lifetime_hours=30000")
                .demand("vehicles", "hydrogen", "name=Mobility", "demand=mobility", "price=200")
                .demand("works", "hydrogen", "name=Industry", "demand=industry", "price=200")
                .outlet("injection", "hydrogen", "name=Gas grid", "price=100", "limit=0.6")
                .link("solar", "bus")
                .link("engines", "bus")
                .link("grid", "bus")
                .link("bus", "export")
                .link("bus", "dump")
                .link("bus", "loads")
                .chain("bus", "battery", "bus")
                .chain("bus", "electrolyser", "tank", "fuel-cell", "bus")
                .link("tank", "vehicles")
                .link("tank", "works")
                .link("tank", "injection")
                .variant(
                        "paper-design",
                        "The paper's design",
                        "The rounded sizes that the paper looks at in detail, run by a rolling horizon.",
                        "battery.size=1",
                        "electrolyser.size=2.3",
                        "tank.size=12.5",
                        "fuel-cell.size=0",
                        "study.method=rolling")
                .at("solar", 0, 0)
                .at("engines", 0, 100)
                .at("grid", 0, 200)
                .at("bus", 240, 100)
                .at("battery", 240, -70)
                .at("export", 500, -130)
                .at("dump", 500, -40)
                .at("loads", 500, 50)
                .at("electrolyser", 500, 220)
                .at("tank", 730, 220)
                .at("fuel-cell", 730, 380)
                .at("vehicles", 980, 100)
                .at("works", 980, 190)
                .at("injection", 980, 280)
                .project();
    }

    /** A few hours on some weekdays, at a steady load of up to 20 MW. With the sun they make about 10 GWh. */
    private static Timeline engineTests() {
        var random = new Random(11);
        double[] power = new double[YEAR];
        for (double left = 5400; left > 0; ) {
            int day = random.nextInt(365);
            int from = day * DAY + 28 + random.nextInt(28);
            int to = from + 6 + random.nextInt(22);
            double load = random.nextInt(8) == 0 ? 20 : 2 + random.nextInt(12);
            if ((day + 1) % 7 < 5 && power[from] == 0 && power[to] == 0) {
                left -= (load * (to - from)
                                - DoubleStream.of(Arrays.copyOfRange(power, from, to))
                                        .sum())
                        / 4;
                Arrays.fill(power, from, to, load);
            }
        }
        return Timeline.of(power);
    }

    /** 6.5 GWh, mostly in working hours, with cranes that peak at 3 MW. */
    private static Timeline loads() {
        var random = new Random(12);
        var shape = Timeline.generate(YEAR, step -> {
            boolean isWorking = (step / DAY + 1) % 7 < 5 && step % DAY >= 26 && step % DAY < 74;
            return (1 + 0.2 * StrictMath.cos(2 * Math.PI * step / YEAR))
                    * (isWorking ? 1 + 1.2 * StrictMath.pow(random.nextDouble(), 5) : 0.4 + 0.1 * random.nextDouble());
        });
        double factor = 4 * 6500 / shape.sum();
        return Timeline.generate(
                YEAR, step -> Math.min(3, factor * shape.at(step) * (factor * shape.at(step) > 2.55 ? 1.15 : 1)));
    }

    private static void tariff(
            Sketch sketch,
            String id,
            String name,
            double winterDay,
            double winterNight,
            double summerDay,
            double summerNight) {
        var horizon = (Horizon) sketch.project().horizon().with(Horizon.STEP_MINUTES, new Value.Amount(60));
        var tariff = new Tariff(
                6,
                22,
                Month.APRIL,
                Month.OCTOBER,
                List.of(
                        winterDay,
                        winterNight,
                        winterDay,
                        winterNight,
                        summerDay,
                        summerNight,
                        summerDay,
                        summerNight));
        sketch.series(new Series(
                id,
                name,
                "EUR/MWh",
                "Assumed. " + tariff.describe().text(),
                horizon.start(),
                60,
                tariff.over(horizon, hours(sketch))));
    }

    private static int hours(Sketch sketch) {
        return (int) Math.ceil(sketch.project().horizon().hours());
    }

    private static void series(
            Sketch sketch, String id, String name, String unit, int minutes, IntToDoubleFunction value) {
        sketch.series(new Series(
                id,
                name,
                unit,
                SYNTHETIC,
                sketch.project().horizon().start(),
                minutes,
                Timeline.generate(
                        hours(sketch) * 60 / minutes, step -> SyntheticSeries.rounded(value.applyAsDouble(step), 3))));
    }
}
