package entente.project.component;

import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Topic;
import entente.project.parameter.Range;
import entente.project.parameter.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A fleet of trailers that shuttle to and fro. Its size is their number, and their loads count as a steady flow. */
public record Trucks(String id, Values values) implements Conduit {
    public static final String SIZE_UNIT = "trailer";
    private static final Parameter.Group GROUP = new Parameter.Group("trucks");
    public static final Parameter CAPACITY = GROUP.number("capacity", "{amount}", Range.POSITIVE, 1000);
    public static final Parameter USABLE_SHARE =
            GROUP.number("usable_share", "", Range.between(0.01, 1), 1).under(Topic.OPERATION);
    public static final Parameter DISTANCE = GROUP.number("distance", "km", new Range(0, false, 1e5), 30);
    public static final Parameter SPEED =
            GROUP.number("speed", "km/h", Range.between(0.1, 1000), 60).under(Topic.OPERATION);
    public static final Parameter STANDING_TIME =
            GROUP.number("standing_time", "h", Range.between(0, 1e4), 0).under(Topic.OPERATION);
    public static final Parameter COST_PER_KM =
            GROUP.number("cost_per_km", "{money}/km", Range.NOT_NEGATIVE, 0).under(Topic.OPERATION);
    public static final Parameter CO2_PER_KM =
            GROUP.number("co2_per_km", "kg/km", Range.NOT_NEGATIVE, 0).under(Topic.CO2);
    static final List<Parameter> PARAMETERS = Size.after(
                    List.of(
                            NAME,
                            OWNER,
                            CARRIER,
                            CAPACITY,
                            USABLE_SHARE,
                            DISTANCE,
                            SPEED,
                            STANDING_TIME,
                            COST_PER_KM,
                            CO2_PER_KM),
                    Size.OPTIMISED)
            .stream()
            .filter(parameter -> !parameter.equals(Size.UNIT_SIZE) && !parameter.equals(Size.BY_THE_UNIT))
            .toList();

    @Override
    public ComponentKind kind() {
        return ComponentKind.TRUCKS;
    }

    /** What one trip delivers. */
    public double load() {
        return values.number(CAPACITY) * values.number(USABLE_SHARE);
    }

    /** In km. */
    public double roundTrip() {
        return 2 * values.number(DISTANCE);
    }

    /** What one trailer delivers in an hour, at most. */
    public double ratePerTrailer() {
        return load() / (roundTrip() / values.number(SPEED) + values.number(STANDING_TIME));
    }

    public double costPerUnit() {
        return roundTrip() * values.number(COST_PER_KM) / load();
    }

    public double co2PerUnit() {
        return roundTrip() * values.number(CO2_PER_KM) / load();
    }

    @Override
    public boolean passesFreely(String carrier) {
        return false;
    }

    @Override
    public Optional<String> sizeUnit(Function<String, Optional<Carrier>> carriers) {
        return Optional.of(SIZE_UNIT);
    }

    @Override
    public boolean isCounted() {
        return true;
    }
}
