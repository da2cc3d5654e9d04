package entente.project.edit;

import entente.project.Layout;
import entente.project.Limits;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.ComponentKind;
import entente.project.component.Demand;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The ready-made entries of the palette. The help of each, in edit.properties, names the source of its figures. */
public enum Catalogue {
    ELECTROLYSIS_PRODUCER(Section.ACTORS),
    REFORMER_WITH_CAPTURE(Section.ACTORS),
    BUYER(Section.ACTORS),
    EMPTY_ACTOR(Section.ACTORS),
    POWER_GRID(Section.SUPPLY),
    GAS_SUPPLY(Section.SUPPLY),
    SOLAR_PARK(Section.SUPPLY),
    WIND_FARM(Section.SUPPLY),
    RECOVERED_POWER(Section.SUPPLY),
    ELECTROLYSER(Section.CONVERSION),
    ALKALINE_ELECTROLYSER(Section.CONVERSION),
    PEM_ELECTROLYSER(Section.CONVERSION),
    REFORMER(Section.CONVERSION),
    STEADY_REFORMER(Section.CONVERSION),
    GAS_BOILER(Section.CONVERSION),
    CARBON_CAPTURE(Section.CONVERSION),
    FUEL_CELL(Section.CONVERSION),
    COMPRESSOR(Section.CONVERSION),
    LIQUEFIER(Section.CONVERSION),
    TANK(Section.STORAGE),
    PRESSURE_VESSEL(Section.STORAGE),
    BATTERY(Section.STORAGE),
    LIQUID_TANK(Section.STORAGE),
    PIPELINE(Section.STORAGE),
    TRUCKS(Section.STORAGE),
    JUNCTION(Section.STORAGE),
    INDUSTRY(Section.USE),
    MOBILITY(Section.USE),
    ELECTRIC_LOAD(Section.USE),
    HEAT_DEMAND(Section.USE),
    COOLER(Section.USE),
    GRID_EXPORT(Section.USE),
    GAS_GRID_INJECTION(Section.USE),
    DUMP_LOAD(Section.USE);

    /** From one component's left edge to the next one's, in a row. */
    private static final int PITCH = 220;

    private static final Map<String, String> CARRIERS = Map.of(
            "electricity",
            "unit=MWh",
            "gas",
            "unit=MWh",
            "heat",
            "unit=MWh",
            "hydrogen",
            "unit=kg energy_content=0.03333",
            "liquid-hydrogen",
            "unit=kg energy_content=0.03333");

    private static final String PRODUCER = "carrier=hydrogen quota=3.5";
    private static final String TRUE_SCALE = " walk_away=alone target=signable quota_counts_contracts=true";

    private final Section section;

    Catalogue(Section section) {
        this.section = section;
    }

    public enum Section {
        ACTORS,
        SUPPLY,
        CONVERSION,
        STORAGE,
        USE;

        public Message label() {
            return Message.of("edit.section." + Parameter.keyword(this));
        }
    }

    public Section section() {
        return section;
    }

    public Message label() {
        return Message.of("edit.entry." + Parameter.keyword(this));
    }

    public Message help() {
        return Message.of("edit.entry." + Parameter.keyword(this) + ".help");
    }

    /** The carriers that a new project starts with. */
    public static List<Element> usualCarriers(Function<Message, String> wording) {
        return Stream.of("electricity", "hydrogen", "gas")
                .map(id -> carrier(id, wording))
                .toList();
    }

    private static Element carrier(String id, Function<Message, String> wording) {
        return made(Carrier.KIND, id, wording.apply(Message.of("edit.carrier." + id)), CARRIERS.getOrDefault(id, ""));
    }

    /** The entry's own element: the actor, or the one component. */
    public Element element() {
        return switch (this) {
            case ELECTROLYSIS_PRODUCER, REFORMER_WITH_CAPTURE -> made(Actor.KIND, PRODUCER + TRUE_SCALE);
            case BUYER -> made(Actor.KIND, "objective=average-price" + TRUE_SCALE);
            case EMPTY_ACTOR -> made(Actor.KIND, "objective=profit" + TRUE_SCALE);
            case POWER_GRID -> made(ComponentKind.SOURCE, "carrier=electricity price=93 co2=60");
            case GAS_SUPPLY -> made(ComponentKind.SOURCE, "carrier=gas price=50");
            case SOLAR_PARK -> made(ComponentKind.SOURCE, "carrier=electricity price=100 co2=26 limit=5");
            case WIND_FARM ->
                made(ComponentKind.SOURCE, "carrier=electricity profile=0.3 size=3 capex=1500000 lifetime=25");
            case RECOVERED_POWER -> made(ComponentKind.SOURCE, "carrier=electricity limit=1");
            case ELECTROLYSER ->
                made(
                        ComponentKind.CONVERTER,
                        "input=electricity output=hydrogen yield=20 capex=600000 max_size=10 lifetime=10");
            case REFORMER ->
                made(ComponentKind.CONVERTER, "input=gas output=hydrogen yield=20 co2=10 size=unlimited lifetime=10");
            case ALKALINE_ELECTROLYSER ->
                made(
                        ComponentKind.CONVERTER,
                        "input=electricity output=hydrogen min_load=0.2 load_curve=0.15:18.59,0.28:19.78,0.5:19.19,0.75:18.31,1:17.55"
                                + " capex=875000 upkeep=0.04 max_size=30 lifetime=25 lifetime_hours=80000 stack_share=0.21 degradation=0.0013");
            case PEM_ELECTROLYSER ->
                made(
                        ComponentKind.CONVERTER,
                        "input=electricity output=hydrogen yield=16.53 min_load=0.05"
                                + " capex=975000 upkeep=0.02 max_size=30 lifetime=25 lifetime_hours=65500 stack_share=0.342 degradation=0.001725");
            case STEADY_REFORMER ->
                made(
                        ComponentKind.CONVERTER,
                        "input=gas output=hydrogen yield=20 co2=10 sized_by=output size=500 commitment=always-on min_load=0.4 ramp_up=0.1 ramp_down=0.1");
            case GAS_BOILER ->
                made(
                        ComponentKind.CONVERTER,
                        "input=gas output=heat yield=0.92 co2=220 sized_by=output size=unlimited");
            case HEAT_DEMAND -> made(ComponentKind.DEMAND, "carrier=heat demand=3");
            case COOLER -> made(ComponentKind.OUTLET, "carrier=heat");
            case CARBON_CAPTURE -> made(ComponentKind.CAPTURE, "max_rate=0.9 capex=4800 max_size=1000 lifetime=10");
            case FUEL_CELL ->
                made(
                        ComponentKind.CONVERTER,
                        "input=hydrogen output=electricity yield=0.0167 sized_by=output capex=2500000");
            case COMPRESSOR ->
                made(
                        ComponentKind.COMPRESSOR,
                        "carrier=hydrogen power=electricity inlet_pressure=30 outlet_pressure=300 stages=2 efficiency=0.7 capex=700000 upkeep=0.07");
            case TRUCKS ->
                made(
                        ComponentKind.TRUCKS,
                        "carrier=hydrogen capacity=462 usable_share=0.8 standing_time=4 cost_per_km=0.94 co2_per_km=0.79 capex=254100 embodied_co2=161700 max_size=20");
            case LIQUEFIER ->
                made(
                        ComponentKind.CONVERTER,
                        "input=hydrogen output=liquid-hydrogen other_inputs=electricity:0.01 capex=50000");
            case TANK ->
                made(ComponentKind.STORAGE, "carrier=hydrogen start_level=0.5 capex=1000 max_size=1000 lifetime=10");
            case BATTERY ->
                made(
                        ComponentKind.STORAGE,
                        "carrier=electricity charge_efficiency=0.96 discharge_efficiency=0.96 charge_rate=2 discharge_rate=2"
                                + " capex=350000 max_size=20 lifetime=15");
            case PRESSURE_VESSEL ->
                made(
                        ComponentKind.GAS_STORAGE,
                        "carrier=hydrogen power=electricity capex=500 max_size=5000 compressor_capex=2000");
            case PIPELINE ->
                made(
                        ComponentKind.PIPELINE,
                        "carrier=hydrogen length=1000 cost_per_metre=500 max_size=1000 lifetime=40");
            case LIQUID_TANK -> made(ComponentKind.STORAGE, "carrier=liquid-hydrogen capex=200");
            case JUNCTION -> made(ComponentKind.JUNCTION, "carrier=hydrogen");
            case INDUSTRY -> made(ComponentKind.DEMAND, "carrier=hydrogen demand=25");
            case MOBILITY -> made(ComponentKind.DEMAND, "carrier=hydrogen demand=6.25");
            case ELECTRIC_LOAD -> made(ComponentKind.DEMAND, "carrier=electricity demand=0.74");
            case GRID_EXPORT -> made(ComponentKind.OUTLET, "carrier=electricity price=43 limit=12");
            case GAS_GRID_INJECTION -> made(ComponentKind.OUTLET, "carrier=hydrogen price=3.33 limit=18");
            case DUMP_LOAD -> made(ComponentKind.OUTLET, "carrier=electricity");
        };
    }

    private Element element(Function<Message, String> wording) {
        return element().with(Element.NAME, new Value.Word(wording.apply(label())));
    }

    /**
     * The entry as it is added to a project with this horizon.
     *
     * @param wording gives the new elements their first names, in the user's language
     */
    public Fragment fragment(Horizon horizon, Function<Message, String> wording) {
        var own = element(wording);
        var project = Project.empty()
                .withAll(CARRIERS.keySet().stream()
                        .sorted()
                        .map(id -> carrier(id, wording))
                        .toList())
                .with(own)
                .with(Layout.NONE.with(Map.of(own.id(), Layout.Spot.ORIGIN)));
        var whole = switch (this) {
            case ELECTROLYSIS_PRODUCER ->
                linked(
                        owning(project, ELECTROLYSER.element(wording), TANK.element(wording)),
                        ELECTROLYSER,
                        TANK,
                        "hydrogen");
            case REFORMER_WITH_CAPTURE ->
                linked(
                        owning(project, REFORMER.element(wording), CARBON_CAPTURE.element(wording)),
                        REFORMER,
                        CARBON_CAPTURE,
                        Port.EXHAUST);
            case BUYER ->
                owning(
                        project,
                        INDUSTRY.element(wording)
                                .with(Demand.FALLBACK_PRICE, new Value.Amount(10))
                                .with(Demand.FALLBACK_CO2, new Value.Amount(10))
                                .with(Element.NAME, new Value.Word(wording.apply(Message.of("edit.buyersDemand")))));
            case SOLAR_PARK -> inSunshine(project, horizon, wording);
            default -> project;
        };
        return Fragment.of(whole, Set.of(own.id()));
    }

    private Project owning(Project project, Element... components) {
        var whole = project;
        for (int i = 0; i < components.length; i++) {
            // A capture stands below its converter's row, so that the product's link has a clear way out.
            var spot = new Layout.Spot(i * PITCH, components[i] instanceof Capture ? 50 : 0);
            whole = whole.with(components[i].with(Component.OWNER, new Value.Word(Parameter.keyword(this))))
                    .with(whole.layout().with(Map.of(components[i].id(), spot)));
        }
        return whole;
    }

    private static Project linked(Project project, Catalogue from, Catalogue to, String carrier) {
        return new Linking(
                        project,
                        new Port(Parameter.keyword(from), carrier, true),
                        new Port(Parameter.keyword(to), carrier, false))
                .made();
    }

    /** Turns the park's limit into a generated series. It runs for a year at least, so that the horizon may grow. */
    private Project inSunshine(Project project, Horizon horizon, Function<Message, String> wording) {
        var shape = new Shape.Solar(element().values().number(Source.LIMIT), 45);
        int steps = Math.min(Limits.STEPS, Math.max(horizon.steps(), (int) Math.ceil(8784 / horizon.stepHours())));
        var series = new Series(
                "solar-output",
                wording.apply(Message.of("edit.solarOutput")),
                "MW",
                wording.apply(shape.describe()),
                horizon.start(),
                horizon.stepMinutes(),
                shape.over(horizon, steps));
        return project.with(series).with(Parameter.keyword(this), Source.LIMIT, new Value.SeriesRef(series.id()));
    }

    private Element made(Kind kind, String settings) {
        return made(kind, Parameter.keyword(this), "", settings);
    }

    private static Element made(Kind kind, String id, String name, String settings) {
        var nothing = Project.empty();
        var element = kind.withDefaults(id).with(Element.NAME, new Value.Word(name));
        for (String setting : settings.split(" ", -1)) {
            String[] sides = setting.split("=", 2);
            var parameter = kind.parameter(sides[0]).orElseThrow();
            element = element.with(parameter, TypedValues.read(nothing, element, parameter, sides[1]));
        }
        return element;
    }
}
