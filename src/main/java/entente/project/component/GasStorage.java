package entente.project.component;

import entente.project.parameter.Applicability;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Parameter.Topic;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.project.parameter.Values;
import entente.text.Message;
import entente.text.Phrases;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A pressure vessel with its own compressor. Its size is the mass that it holds at its highest pressure. */
public record GasStorage(String id, Values values) implements Component {
    private static final Parameter.Group GROUP = new Parameter.Group("gas-storage");
    static final Range PRESSURES = Range.between(0.01, 2000);
    private static final int AUTO_BANDS = 3;
    public static final Parameter POWER = GROUP.reference("power", Form.CARRIER);
    public static final Parameter MODEL = GROUP.choice("model", WorkModel.BANDS).under(Topic.COMPRESSION);
    public static final Parameter BANDS = GROUP.word("bands", Form.PRESSURES, "")
            .byDefault(Parameter.AUTO)
            .when(Applicability.is(MODEL, Parameter.keyword(WorkModel.BANDS)))
            .under(Topic.COMPRESSION);
    public static final Parameter MIN_PRESSURE = GROUP.number("min_pressure", "bar", PRESSURES, 1);
    public static final Parameter MAX_PRESSURE = GROUP.number("max_pressure", "bar", PRESSURES, 200);
    public static final Parameter START_PRESSURE = GROUP.number("start_pressure", "bar", PRESSURES, 1)
            .byDefault("free")
            .under(Topic.OPERATION);
    public static final Parameter VOLUME = GROUP.number("volume", "m3", Range.NOT_NEGATIVE, 0)
            .byDefault(Parameter.AUTO)
            .under(Topic.SIZE);
    public static final Parameter COMPRESSOR_CAPEX = GROUP.number(
                    "compressor_capex", "{money}/kW", Range.NOT_NEGATIVE, 0)
            .under(Topic.INVESTMENT);
    public static final Parameter INLET_PRESSURE = GROUP.number("inlet_pressure", "bar", PRESSURES, 1);
    public static final Parameter STAGES =
            GROUP.wholeNumber("stages", "", Range.between(1, 12), 4).under(Topic.COMPRESSION);
    public static final Parameter EFFICIENCY =
            GROUP.number("efficiency", "", Range.between(0.05, 1), 1).under(Topic.COMPRESSION);
    public static final Parameter TEMPERATURE =
            GROUP.number("temperature", "K", Range.between(100, 600), 293.15).under(Topic.COMPRESSION);
    public static final Parameter HEAT_RATIO =
            GROUP.number("heat_ratio", "", Range.between(1.01, 1.7), 1.4).under(Topic.COMPRESSION);
    public static final Parameter MOLAR_MASS =
            GROUP.number("molar_mass", "g/mol", Range.between(1, 200), 2).under(Topic.COMPRESSION);
    public static final Parameter CO_VOLUME =
            GROUP.number("co_volume", "L/kg", Range.between(0, 50), 0).under(Topic.COMPRESSION);
    public static final Parameter HEAT =
            GROUP.reference("heat", Form.CARRIER).byDefault(Parameter.NONE).under(Topic.COMPRESSION);
    public static final Parameter HEAT_SHARE =
            GROUP.number("heat_share", "", Range.SHARE, 1).under(Topic.COMPRESSION);
    static final List<Parameter> PARAMETERS = Stream.concat(
                    Size.after(
                            List.of(
                                    NAME,
                                    OWNER,
                                    CARRIER,
                                    POWER,
                                    MODEL,
                                    BANDS,
                                    MIN_PRESSURE,
                                    MAX_PRESSURE,
                                    START_PRESSURE,
                                    VOLUME),
                            Size.OPTIMISED)
                            .stream(),
                    Stream.of(
                            COMPRESSOR_CAPEX,
                            INLET_PRESSURE,
                            STAGES,
                            EFFICIENCY,
                            HEAT,
                            HEAT_SHARE,
                            TEMPERATURE,
                            HEAT_RATIO,
                            MOLAR_MASS,
                            CO_VOLUME,
                            Storage.MAX_CHARGE,
                            Storage.MAX_DISCHARGE,
                            Storage.CYCLE,
                            Storage.RAMP_UP,
                            Storage.RAMP_DOWN))
            .toList();

    /** How the solve counts the work of compression. */
    public enum WorkModel {
        INCOMPRESSIBLE,
        MEAN_WORK,
        BANDS,
        EXACT_PRESSURE
    }

    private static final Values PLAIN_STORAGE = Values.defaults(Storage.PARAMETERS);
    private static final List<Parameter> SHARED_WITH_STORAGE =
            Storage.PARAMETERS.stream().filter(PARAMETERS::contains).toList();

    @Override
    public ComponentKind kind() {
        return ComponentKind.GAS_STORAGE;
    }

    public String carrier() {
        return values.text(CARRIER);
    }

    public String powerCarrier() {
        return values.text(POWER);
    }

    public Optional<String> heatCarrier() {
        return values.textUnlessKeyword(HEAT);
    }

    public WorkModel model() {
        return values.choice(MODEL, WorkModel.class);
    }

    /** Whether it has a port for power that it does not use. It holds even while its other values are faulty. */
    public boolean hasIdleCompressor() {
        return values.is(MODEL, Parameter.keyword(WorkModel.INCOMPRESSIBLE))
                && !powerCarrier().equals(carrier());
    }

    public boolean compresses() {
        return model() != WorkModel.INCOMPRESSIBLE;
    }

    /** Whether the work for each kilogram depends on the plan. */
    public boolean isNonlinear() {
        return model() == WorkModel.EXACT_PRESSURE || edges().size() > 2;
    }

    public double lowestPressure() {
        return values.number(MIN_PRESSURE);
    }

    public double highestPressure() {
        return values.number(MAX_PRESSURE);
    }

    public Gas gas() {
        return gas(values);
    }

    static Gas gas(Values values) {
        return new Gas(
                values.number(TEMPERATURE),
                values.number(MOLAR_MASS),
                values.number(CO_VOLUME),
                values.number(HEAT_RATIO),
                values.number(INLET_PRESSURE),
                (int) values.number(STAGES),
                values.number(EFFICIENCY));
    }

    /** The edges of its bands, from its lowest pressure to its highest. The other models have one band. */
    public List<Double> edges() {
        var inner = model() != WorkModel.BANDS
                ? Stream.<Double>empty()
                : PressureBands.read(values.text(BANDS))
                        .map(items -> items.stream().flatMap(item -> Stream.of(item.lowest(), item.highest())))
                        .orElseGet(() -> IntStream.range(1, AUTO_BANDS)
                                .mapToObj(i ->
                                        lowestPressure() + i * (highestPressure() - lowestPressure()) / AUTO_BANDS));
        return Stream.concat(Stream.of(lowestPressure(), highestPressure()), inner)
                .distinct()
                .sorted()
                .toList();
    }

    /** The mean work of each band, in kWh/kg. */
    public double[] bandWorks() {
        var edges = edges();
        return IntStream.range(1, edges.size())
                .mapToDouble(i -> gas().meanWork(edges.get(i - 1), edges.get(i)))
                .toArray();
    }

    /** The share of its size that it holds at this pressure. */
    public double fillAt(double pressure) {
        return gas().density(pressure) / gas().density(highestPressure());
    }

    /** In m³, for this size. */
    public double volume(double size) {
        return size / gas().density(highestPressure());
    }

    /** Its mass balance is that of a plain storage, in which the gas at the lowest pressure always stays. */
    @Override
    public Optional<Storage> stock() {
        var byKey = new HashMap<>(PLAIN_STORAGE.byKey());
        SHARED_WITH_STORAGE.forEach(shared -> byKey.put(shared.key(), values.get(shared)));
        var plain = new Values(byKey);
        plain = plain.with(Storage.MIN_LEVEL, new Value.Amount(compresses() ? fillAt(lowestPressure()) : 0));
        if (values.get(START_PRESSURE) instanceof Value.Amount start) {
            plain = plain.with(Storage.START_LEVEL, new Value.Amount(fillAt(start.number())));
        }
        if (values.get(VOLUME) instanceof Value.Amount volume) {
            plain = plain.with(Size.SIZE, new Value.Amount(volume.number() * gas().density(highestPressure())));
        }
        return Optional.of(new Storage(id, plain));
    }

    @Override
    public Optional<Size> size() {
        return stock().flatMap(Storage::size);
    }

    @Override
    public List<String> inputs() {
        return Stream.of(carrier(), powerCarrier()).distinct().toList();
    }

    @Override
    public List<String> outputs() {
        return Stream.concat(Stream.of(carrier()), heatCarrier().stream())
                .distinct()
                .toList();
    }

    @Override
    public boolean passesOn(String carrier) {
        return carrier.equals(carrier());
    }

    @Override
    public Optional<String> sizeUnit(Function<String, Optional<Carrier>> carriers) {
        return measuredCarrier().flatMap(carriers).map(Carrier::unit);
    }

    @Override
    public List<String> essentialInputs() {
        return List.of(carrier());
    }

    @Override
    public Message explainSize(Message worded, double size, Function<String, Carrier> carriers) {
        return compresses() ? Message.of("common.sizeOfVessel", worded, Phrases.rounded(volume(size))) : worded;
    }

    @Override
    public Optional<Parameter> keyFigure() {
        return values.typedNumber(VOLUME).isPresent() ? Optional.of(VOLUME) : Optional.empty();
    }
}
