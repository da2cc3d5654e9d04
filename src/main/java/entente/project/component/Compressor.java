package entente.project.component;

import entente.project.parameter.Parameter;
import entente.project.parameter.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Raises a gas from one pressure to another. Its size is the power that it may draw. */
public record Compressor(String id, Values values) implements Conduit {
    public static final Parameter OUTLET_PRESSURE =
            new Parameter.Group("compressor").number("outlet_pressure", "bar", GasStorage.PRESSURES, 200);
    static final List<Parameter> PARAMETERS = Stream.concat(
                    Size.after(
                            List.of(
                                    NAME,
                                    OWNER,
                                    CARRIER,
                                    GasStorage.POWER,
                                    GasStorage.INLET_PRESSURE,
                                    OUTLET_PRESSURE,
                                    GasStorage.STAGES,
                                    GasStorage.EFFICIENCY),
                            Size.OPTIMISED,
                            Parameter.UNLIMITED)
                            .stream(),
                    Stream.of(
                            GasStorage.TEMPERATURE, GasStorage.HEAT_RATIO, GasStorage.MOLAR_MASS, GasStorage.CO_VOLUME))
            .toList();

    @Override
    public ComponentKind kind() {
        return ComponentKind.COMPRESSOR;
    }

    public String powerCarrier() {
        return values.text(GasStorage.POWER);
    }

    /** In kWh/kg. */
    public double work() {
        return GasStorage.gas(values).work(values.number(OUTLET_PRESSURE));
    }

    @Override
    public List<String> inputs() {
        return Stream.of(carrier(), powerCarrier()).distinct().toList();
    }

    @Override
    public boolean passesFreely(String carrier) {
        return false;
    }

    @Override
    public Optional<String> sizeUnit(Function<String, Optional<Carrier>> carriers) {
        return carriers.apply(powerCarrier()).map(Carrier::rateUnit);
    }
}
