package entente.tools.samples;

import entente.files.project.DataImport;
import entente.files.project.Loaded;
import entente.files.project.Overrides;
import entente.files.project.ProjectWriter;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.Variant;
import entente.project.check.BadInput;
import entente.project.parameter.Value;
import entente.project.time.Series;
import entente.project.time.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Generates the sample renewable-grid. Run it to write the file again. */
public final class RenewableGrid {
    public static final Path FILE = Path.of("sample-projects/renewable-grid.entente");
    public static final int STEPS = 384;
    private static final String DESCRIPTION =
            "What should be built before the weather is known? Solar rows, turbines and hydrogen tanks are bought in advance, and must serve all loads in nine scenarios. "
                    + "The model follows Rodrigues et al. (2024), with its efficiencies that create energy; the variant “Physical” mends them. The series are synthetic.";
    private static final List<String> LEVELS = List.of("medium", "high", "low");
    /** Solar by wind, in the order of the levels. */
    private static final double[][] WEIGHTS = {{0.3, 0.155, 0.155}, {0.155, 0.01, 0.03}, {0.155, 0.03, 0.01}};

    private static final double GROWTH = 1.2824;
    private static final double KG_IN_A_MWH = 1 / 0.03333;

    private RenewableGrid() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, ProjectWriter.write(project()));
    }

    public static Project project() {
        var sketch = new Sketch(Project.empty())
                .set("project", "name=Renewable grid", "description=" + DESCRIPTION)
                .set("horizon", "start=2024-01-01T00:00Z", "step_minutes=15", "steps=" + STEPS)
                .set("economics", "currency=USD", "basis=present-value", "years=1", "repeats=1")
                .carrier("electricity", "name=Electricity", "unit=MWh", "unserved_share=0.00035")
                .carrier("hydrogen", "name=Hydrogen", "unit=kg", "energy_content=0.03333", "unserved_share=0.00035")
                .carrier("liquid-hydrogen", "name=Liquid hydrogen", "unit=kg", "energy_content=0.03333");
        weather(sketch);
        String leak = "self_discharge=0.058663449375";
        sketch.source(
                        "solar",
                        "electricity",
                        "name=Solar rows",
                        "size=optimised",
                        "unit_size=1.25",
                        "priced_by_unit=true",
                        "capex=400000",
                        "max_size=6250",
                        "unit_output=solar_medium")
                .source(
                        "wind",
                        "electricity",
                        "name=Turbines",
                        "size=optimised",
                        "unit_size=4",
                        "priced_by_unit=true",
                        "capex=3000000",
                        "max_size=400",
                        "unit_output=wind_medium")
                .converter(
                        "electrolyser",
                        "electricity",
                        "hydrogen",
                        "name=Electrolyser",
                        "yield=" + 1 / 0.00875,
                        "size=unlimited")
                .junction("header", "hydrogen", "name=Gas header")
                .storage(
                        "gas-tank",
                        "hydrogen",
                        "name=Gas tanks",
                        "unit_size=9",
                        "priced_by_unit=true",
                        "capex=20000",
                        "charge_rate=2",
                        "discharge_rate=2",
                        "charge_efficiency=0.7",
                        "discharge_efficiency=0.7",
                        "holding_cost=40",
                        "cycle=day",
                        leak)
                .converter("liquefier", "hydrogen", "liquid-hydrogen", "name=Liquefier", "size=unlimited")
                .storage(
                        "liquid-tank",
                        "liquid-hydrogen",
                        "name=Liquid tanks",
                        "unit_size=4000",
                        "priced_by_unit=true",
                        "capex=800000",
                        "charge_rate=2",
                        "discharge_rate=2",
                        "charge_efficiency=0.75",
                        "discharge_efficiency=0.75",
                        "holding_cost=0.8",
                        leak)
                .converter(
                        "fuel-cell",
                        "liquid-hydrogen",
                        "electricity",
                        "name=Fuel cell",
                        "yield=0.009375",
                        "size=unlimited")
                .converter("gasifier", "liquid-hydrogen", "hydrogen", "name=Gasifier", "yield=0.75", "size=unlimited")
                .junction("bus", "electricity", "name=Substation")
                .link("solar", "electrolyser", "limit=500")
                .link("wind", "electrolyser", "limit=500")
                .link("solar", "bus")
                .link("wind", "bus")
                .chain("electrolyser", "gas-tank", "liquefier", "liquid-tank", "fuel-cell", "bus")
                .chain("liquid-tank", "gasifier", "header")
                .link("gas-tank", "header");
        var later = new ArrayList<>(List.of("solar.max_size=" + 6250 * GROWTH, "wind.max_size=512.96"));
        for (int load = 1; load <= 7; load++) {
            String id = "load-" + load;
            sketch.series(loadSeries(sketch, load))
                    .demand(id, "electricity", "name=Electric load " + load, "demand=electricity_" + load)
                    .link("bus", id, "limit=500")
                    .at(id, 1540, 90 * load - 450);
            later.add(id + ".scale=" + GROWTH);
        }
        for (int load = 1; load <= 2; load++) {
            double mean = load == 1 ? 200 : 2400;
            String id = "gas-load-" + load;
            sketch.series(series(
                            sketch,
                            "hydrogen_" + load,
                            "Hydrogen load " + load,
                            "kg/h",
                            step -> mean
                                    * (1
                                            + 0.1 * StrictMath.sin(step * Math.PI / 48 - 2)
                                            + 0.12 * StrictMath.sin(step * Math.PI / 192 - 0.8))))
                    .demand(id, "hydrogen", "name=Hydrogen load " + load, "demand=hydrogen_" + load)
                    .link("header", id)
                    .at(id, 1540, 240 + 90 * load);
        }
        var scenarios = new ArrayList<Scenario>();
        for (int sun = 0; sun < 3; sun++) {
            for (int wind = 0; wind < 3; wind++) {
                scenarios.add(new Scenario(
                        LEVELS.get(sun) + "-" + LEVELS.get(wind),
                        capital(LEVELS.get(sun)) + " sun, " + LEVELS.get(wind) + " wind",
                        WEIGHTS[sun][wind],
                        List.of(
                                new Variant.Change(
                                        "solar", "unit_output", new Value.SeriesRef("solar_" + LEVELS.get(sun))),
                                new Variant.Change(
                                        "wind", "unit_output", new Value.SeriesRef("wind_" + LEVELS.get(wind))))));
            }
        }
        return sketch.variant(
                        "2050",
                        "2050",
                        "Electric demand and the limits on building grow by 28.24 %.",
                        later.toArray(String[]::new))
                .variant(
                        "physical",
                        "Physical",
                        "The electrolyser has 70 % and the fuel cell 75 % on the lower heating value, with room to build enough.",
                        "electrolyser.yield=21",
                        "fuel-cell.yield=" + Math.round(1e6 * 0.75 / KG_IN_A_MWH) / 1e6,
                        "wind.max_size=2000",
                        "solar-electrolyser.limit=2000",
                        "wind-electrolyser.limit=2000")
                .at("solar", 0, -140)
                .at("wind", 0, 0)
                .at("electrolyser", 220, 150)
                .at("gas-tank", 440, 260)
                .at("liquefier", 660, 150)
                .at("liquid-tank", 880, 150)
                .at("fuel-cell", 1100, 60)
                .at("gasifier", 1100, 240)
                .at("bus", 1320, -90)
                .at("header", 1320, 375)
                .project()
                .withScenarios(scenarios);
    }

    private static String capital(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    /** Each day stands for a season, from winter on. */
    private static void weather(Sketch sketch) {
        double[] noon = {0.45, 0.85, 1.05, 0.55};
        double[] breeze = {2.9, 2.35, 2.1, 2.8};
        var random = new Random(9);
        double[] gusts = new double[STEPS];
        for (int step = 1; step < STEPS; step++) {
            gusts[step] = 0.88 * gusts[step - 1] + 0.13 * random.nextGaussian();
        }
        for (String level : LEVELS) {
            double factor = level.equals("low") ? 0.8 : level.equals("high") ? 1.2 : 1;
            sketch.series(series(
                            sketch,
                            "solar_" + level,
                            "Solar row, " + level,
                            "MW",
                            step -> Math.min(
                                    1.25,
                                    factor
                                            * noon[step / 96]
                                            * Math.max(0, 1.15 * -StrictMath.cos((step + 0.5) * Math.PI / 48) - 0.15))))
                    .series(series(
                            sketch,
                            "wind_" + level,
                            "Turbine, " + level,
                            "MW",
                            step -> Math.min(4, factor * breeze[step / 96] * Math.max(0.3, 1 + gusts[step]))));
        }
    }

    private static Series loadSeries(Sketch sketch, int load) {
        var random = new Random(load * 7919L);
        return series(
                sketch,
                "electricity_" + load,
                "Electric load " + load,
                "MW",
                step -> (22 - 1.6 * load)
                        * (step / 96 % 3 == 0 ? 1.2 : 0.8)
                        * (1
                                - 0.35 * StrictMath.cos((step - 10 - load) * Math.PI / 48)
                                + 0.08 * random.nextGaussian()));
    }

    private static Series series(Sketch sketch, String id, String name, String unit, IntToDoubleFunction value) {
        return new Series(
                id,
                name,
                unit,
                "Synthetic: a generated day for each season, not measured.",
                sketch.project().horizon().start(),
                15,
                Timeline.generate(STEPS, step -> SyntheticSeries.rounded(value.applyAsDouble(step), 3)));
    }

    /** The paper's instance, which is not part of the repository. */
    public static final Path DATA = Path.of("../shared/data/grid-mopta.csv");

    public static Project published() throws BadInput {
        return new Overrides(Optional.empty(), List.of(), DataImport.of(List.of(DATA)), OptionalInt.empty())
                .applyTo(new Loaded(project(), List.of()))
                .sound();
    }
}
