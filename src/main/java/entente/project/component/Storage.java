package entente.project.component;

import entente.project.parameter.Applicability;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Topic;
import entente.project.parameter.Range;
import entente.project.parameter.Values;
import entente.project.time.Horizon;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Keeps a carrier from one step to another. What arrives and leaves within one step passes by without loss. */
public record Storage(String id, Values values) implements Conduit {
    private static final Parameter.Group GROUP = new Parameter.Group("storage");
    public static final Parameter CHARGE_EFFICIENCY =
            GROUP.number("charge_efficiency", "", Range.between(0.01, 1), 1).under(Topic.OPERATION);
    public static final Parameter DISCHARGE_EFFICIENCY =
            GROUP.number("discharge_efficiency", "", Range.between(0.01, 1), 1).under(Topic.OPERATION);
    public static final Parameter SELF_DISCHARGE =
            GROUP.number("self_discharge", "", Range.SHARE, 0).under(Topic.OPERATION);
    public static final Parameter MAX_CHARGE =
            GROUP.limit("max_charge", "{rate}").under(Topic.OPERATION);
    public static final Parameter MAX_DISCHARGE =
            GROUP.limit("max_discharge", "{rate}").under(Topic.OPERATION);
    public static final Parameter CHARGE_RATE = GROUP.number("charge_rate", "1/h", Range.NOT_NEGATIVE, 0)
            .byDefault(Parameter.UNLIMITED)
            .under(Topic.OPERATION);
    public static final Parameter DISCHARGE_RATE = GROUP.number("discharge_rate", "1/h", Range.NOT_NEGATIVE, 0)
            .byDefault(Parameter.UNLIMITED)
            .under(Topic.OPERATION);
    public static final Parameter MIN_LEVEL =
            GROUP.number("min_level", "", Range.SHARE, 0).under(Topic.OPERATION);
    public static final Parameter MAX_LEVEL =
            GROUP.number("max_level", "", Range.SHARE, 1).under(Topic.OPERATION);
    public static final Parameter START_LEVEL =
            GROUP.number("start_level", "", Range.SHARE, 0).byDefault("free").under(Topic.OPERATION);
    public static final Parameter CYCLE = GROUP.choice("cycle", Cycle.HORIZON).under(Topic.OPERATION);
    public static final Parameter HOLDING_COST = GROUP.number(
                    "holding_cost", "{money}/{amount}/h", Range.NOT_NEGATIVE, 0)
            .under(Topic.OPERATION);
    public static final Parameter RUNNING_COST = GROUP.number("running_cost", "{money}/{amount}", Range.NOT_NEGATIVE, 0)
            .under(Topic.OPERATION);
    public static final Parameter LIFETIME_CYCLES = GROUP.number("lifetime_cycles", "", Range.between(1, 1e9), 1)
            .byDefault(Parameter.UNLIMITED)
            .under(Topic.INVESTMENT);
    public static final Parameter REQUIRED_LEVEL = GROUP.number("required_level", "", Range.SHARE, 1)
            .byDefault(Parameter.NONE)
            .under(Topic.OPERATION);
    public static final Parameter REQUIRED_HOUR = GROUP.number("required_hour", "h", Range.between(0, 24), 6)
            .when(Applicability.isNot(REQUIRED_LEVEL, Parameter.NONE))
            .under(Topic.OPERATION);
    public static final Parameter REQUIRED_FROM = GROUP.wholeNumber("required_from_day", "", Range.between(1, 1e6), 1)
            .when(Applicability.isNot(REQUIRED_LEVEL, Parameter.NONE))
            .under(Topic.OPERATION);
    public static final Parameter RAMP_UP = GROUP.number("ramp_up", "1/h", Range.NOT_NEGATIVE, 0)
            .byDefault(Parameter.UNLIMITED)
            .under(Topic.RUNNING);
    public static final Parameter RAMP_DOWN = GROUP.number("ramp_down", "1/h", Range.NOT_NEGATIVE, 0)
            .byDefault(Parameter.UNLIMITED)
            .under(Topic.RUNNING);

    static final List<Parameter> PARAMETERS = Stream.concat(
                    Size.after(List.of(NAME, OWNER, CARRIER), Size.OPTIMISED).stream(),
                    Stream.of(
                            CHARGE_EFFICIENCY,
                            DISCHARGE_EFFICIENCY,
                            SELF_DISCHARGE,
                            MAX_CHARGE,
                            MAX_DISCHARGE,
                            CHARGE_RATE,
                            DISCHARGE_RATE,
                            MIN_LEVEL,
                            MAX_LEVEL,
                            START_LEVEL,
                            CYCLE,
                            REQUIRED_LEVEL,
                            REQUIRED_HOUR,
                            REQUIRED_FROM,
                            HOLDING_COST,
                            RUNNING_COST,
                            LIFETIME_CYCLES,
                            RAMP_UP,
                            RAMP_DOWN))
            .toList();

    @Override
    public ComponentKind kind() {
        return ComponentKind.STORAGE;
    }

    /** When the level is back at its start. */
    public enum Cycle {
        HORIZON,
        DAY,
        NONE
    }

    public double chargeEfficiency() {
        return values.number(CHARGE_EFFICIENCY);
    }

    public double dischargeEfficiency() {
        return values.number(DISCHARGE_EFFICIENCY);
    }

    public boolean losesOnRoundTrip() {
        return chargeEfficiency() * dischargeEfficiency() < 1;
    }

    /** The share of the level that is lost in one hour. */
    public double selfDischarge() {
        return values.number(SELF_DISCHARGE);
    }

    public double chargeRate() {
        return values.number(CHARGE_RATE);
    }

    public double dischargeRate() {
        return values.number(DISCHARGE_RATE);
    }

    public double minLevel() {
        return values.number(MIN_LEVEL);
    }

    public double maxLevel() {
        return values.number(MAX_LEVEL);
    }

    /** A share of the size. Empty where the solve chooses it. */
    public OptionalDouble startLevel() {
        return values.typedNumber(START_LEVEL);
    }

    public Cycle cycle() {
        return values.choice(CYCLE, Cycle.class);
    }

    /** For each unit that is charged or discharged. */
    public double runningCost() {
        return values.number(RUNNING_COST);
    }

    /** The share of a new storage's cost that each unit charged or discharged uses up. A cycle is one of each. */
    public double wearPerUnit() {
        return size().orElseThrow().cost().perSize() / (2 * values.number(LIFETIME_CYCLES));
    }

    /** The steps at whose end it must hold its required level: on each day, the first that ends at or after the hour. */
    public List<Integer> dueSteps(Horizon horizon) {
        var due = new TreeSet<Integer>();
        long minutes = Math.round(60 * values.number(REQUIRED_HOUR));
        var day =
                LocalDate.ofInstant(horizon.start(), horizon.zone()).plusDays((long) values.number(REQUIRED_FROM) - 1);
        for (int step = -1;
                step < horizon.steps() && !values.is(REQUIRED_LEVEL, Parameter.NONE);
                day = day.plusDays(1)) {
            long seconds = Duration.between(
                            horizon.start(),
                            day.atStartOfDay().plusMinutes(minutes).atZone(horizon.zone()))
                    .toSeconds();
            step = (int) Math.min(horizon.steps(), Math.floorDiv(seconds - 1, 60L * horizon.stepMinutes()));
            due.add(step);
        }
        return List.copyOf(due.subSet(0, horizon.steps()));
    }

    public double holdingCost() {
        return values.number(HOLDING_COST);
    }

    @Override
    public Optional<Storage> stock() {
        return Optional.of(this);
    }

    @Override
    public Optional<String> sizeUnit(Function<String, Optional<Carrier>> carriers) {
        return measuredCarrier().flatMap(carriers).map(Carrier::unit);
    }

    @Override
    public boolean mustFlowOneWay() {
        return losesOnRoundTrip() || runningCost() + wearPerUnit() > 0 || Toll.isOn(this);
    }
}
