package entente.project.component;

import entente.project.parameter.Applicability;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.time.Horizon;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How a converter runs: its minimum load, its starts, its ramps and its load curve. Loads are shares of its size. */
public record Running(Converter converter) {
    private static final Parameter.Group GROUP = new Parameter.Group("running");

    public static final Parameter MIN_LOAD = own(GROUP.number("min_load", "", Range.SHARE, 0));
    public static final Parameter COMMITMENT = own(GROUP.choice("commitment", Commitment.WHOLE));
    private static final Applicability CAN_STOP =
            Applicability.isNot(COMMITMENT, Parameter.keyword(Commitment.ALWAYS_ON));
    public static final Parameter START_COST = ofStops(GROUP.number("start_cost", "{money}", Range.NOT_NEGATIVE, 0));
    public static final Parameter MIN_UP_HOURS = ofStops(GROUP.number("min_up_hours", "h", Range.between(0, 168), 0));
    public static final Parameter MIN_DOWN_HOURS =
            ofStops(GROUP.number("min_down_hours", "h", Range.between(0, 168), 0));
    public static final Parameter STARTS_ON = ofStops(GROUP.flag("starts_on"));
    public static final Parameter STANDBY = own(GROUP.number("standby", "", Range.SHARE, 0));
    public static final Parameter RAMP_UP =
            own(GROUP.number("ramp_up", "", Range.SHARE, 1).byDefault(Parameter.UNLIMITED));
    public static final Parameter RAMP_DOWN =
            own(GROUP.number("ramp_down", "", Range.SHARE, 1).byDefault(Parameter.UNLIMITED));
    public static final Parameter LOAD_CURVE =
            own(GROUP.word("load_curve", Parameter.Form.CURVE, "").byDefault(Parameter.NONE));
    public static final Parameter AVAILABILITY = own(GROUP.numberOrSeries("availability", "", Range.SHARE, 1));

    public static final List<Parameter> PARAMETERS = List.of(
            MIN_LOAD,
            COMMITMENT,
            START_COST,
            MIN_UP_HOURS,
            MIN_DOWN_HOURS,
            STARTS_ON,
            STANDBY,
            RAMP_UP,
            RAMP_DOWN,
            LOAD_CURVE,
            AVAILABILITY);

    /** With any of these, it matters whether the converter is on or off. */
    public static final List<Parameter> OF_STATE =
            List.of(MIN_LOAD, START_COST, MIN_UP_HOURS, MIN_DOWN_HOURS, STANDBY, LOAD_CURVE);

    public enum Commitment {
        /** The plant is off, or on as a whole. */
        WHOLE,
        /** Any share of the plant may be on. */
        STACKS,
        ALWAYS_ON
    }

    /** What each unit of the size takes and gives, in the main carriers, while it runs at one load. */
    public record Point(double load, double input, double output) {}

    private static Parameter own(Parameter parameter) {
        return parameter
                .when(facts -> facts.isSet() || Size.IS_LIMITED.holds(facts))
                .under(Parameter.Topic.RUNNING);
    }

    private static Parameter ofStops(Parameter parameter) {
        return own(parameter)
                .when(facts -> facts.isSet() || Size.IS_LIMITED.and(CAN_STOP).holds(facts));
    }

    public Commitment commitment() {
        return converter.values().choice(COMMITMENT, Commitment.class);
    }

    public double number(Parameter parameter) {
        return converter.values().number(parameter);
    }

    /** Whether a plan says how much of it is on. Wear by the hour needs that too, where it enters an actor's outcome. */
    public boolean hasState() {
        return converter.size().isPresent()
                && (hasLimitsOfState() || (converter.wearPerUnit() > 0 && !converter.isOutside()));
    }

    public boolean hasLimitsOfState() {
        return OF_STATE.stream().anyMatch(converter::isSet);
    }

    /** Whether its rules are more than a linear program can say, so that the mean of two plans need not keep them. */
    public boolean hasKink() {
        return hasState() && (commitment() == Commitment.WHOLE || points().size() > 2 || converter.isSet(START_COST));
    }

    public Optional<LoadCurve> curve() {
        return converter.values().textUnlessKeyword(LOAD_CURVE).flatMap(LoadCurve::read);
    }

    /** It cannot run below the first point of its curve either. */
    public double minLoad() {
        return Math.max(
                number(MIN_LOAD),
                curve().map(curve -> curve.points().get(0).load()).orElse(0.0));
    }

    /** From the minimum load up to the full one. */
    public List<Point> points() {
        double left = converter.values().number(Ageing.YIELD_LEFT);
        var typed = curve().map(LoadCurve::points)
                .map(all -> all.stream()
                        .map(point -> at(point.load(), left * point.outputPerInput()))
                        .toList())
                .orElseGet(() -> List.of(at(0, converter.outputPerInput()), at(1, converter.outputPerInput())));
        double least = minLoad();
        var points = new ArrayList<>(
                typed.stream().filter(point -> point.load() >= least).toList());
        if (points.get(0).load() > least) {
            var below = typed.get(typed.size() - points.size() - 1);
            var above = points.get(0);
            double share = (least - below.load()) / (above.load() - below.load());
            points.add(
                    0,
                    new Point(
                            least,
                            below.input() + share * (above.input() - below.input()),
                            below.output() + share * (above.output() - below.output())));
        }
        return points;
    }

    private Point at(double load, double outputPerInput) {
        return converter.isSizedByOutput()
                ? new Point(load, load / outputPerInput, load)
                : new Point(load, load, load * outputPerInput);
    }

    /** The main input that each unit of its size takes while it is off. */
    public double standbyInput() {
        return number(STANDBY) * at(1, converter.outputPerInput()).input();
    }

    /** The fewest steps that last as long as the parameter's hours. */
    public int steps(Parameter hours, Horizon horizon) {
        return (int) Math.ceil(number(hours) / horizon.stepHours() - 1e-9);
    }
}
