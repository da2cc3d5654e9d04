package entente.project;

import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Role;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.project.parameter.Values;
import entente.project.time.Horizon;
import entente.text.Message;
import java.util.List;
import java.util.function.Predicate;

/** The question that a solve answers. */
public record StudySettings(String id, Values values) implements Element {
    private static final Parameter.Group GROUP = new Parameter.Group("study");
    public static final Parameter METHOD =
            GROUP.choice("method", Method.LEAST_COST).as(Role.TERM);
    public static final Parameter ALLOW_BELOW_WALK_AWAY = GROUP.flag("allow_below_walk_away");
    public static final Parameter DETERIORATION =
            GROUP.number("deterioration", "", Range.SHARE, 0).as(Role.TERM);
    public static final Parameter CO2_CAP = GROUP.number("co2_cap", "kg", Range.ANY, 0)
            .byDefault(Parameter.NONE)
            .as(Role.TERM);
    public static final Parameter QUICK_NADIR = GROUP.flag("quick_nadir");
    public static final Parameter TWO_STEP = GROUP.flag("two_step");
    public static final Parameter POINTS = GROUP.wholeNumber("points", "", Range.between(2, 100), 12);
    public static final Parameter COST_THRESHOLD = GROUP.number("cost_threshold", "{money}/{product}", Range.ANY, 0)
            .byDefault(Parameter.NONE)
            .as(Role.COSMETIC);
    public static final Parameter CO2_THRESHOLD = GROUP.number("co2_threshold", "kg/{product}", Range.ANY, 0)
            .byDefault(Parameter.NONE)
            .as(Role.COSMETIC);
    public static final Parameter BUDGET = GROUP.number("total_cost_threshold", "{money}", Range.ANY, 0)
            .byDefault(Parameter.NONE)
            .as(Role.COSMETIC);
    public static final Parameter CO2_BUDGET = GROUP.number("total_co2_threshold", "kg", Range.ANY, 0)
            .byDefault(Parameter.NONE)
            .as(Role.COSMETIC);
    public static final Parameter LOOK_AHEAD = GROUP.number("look_ahead", "h", new Range(0, false, 1e9), 48);
    public static final Parameter KEEP = GROUP.number("keep", "h", new Range(0, false, 1e9), 24);
    public static final Parameter MAX_PAYBACK =
            GROUP.number("max_payback", "years", new Range(0, false, 1000), 20).byDefault(Parameter.NONE);
    public static final Parameter SIMULATIONS = GROUP.wholeNumber("simulations", "", Range.between(1, 100_000), 300);
    public static final Parameter SEED = GROUP.wholeNumber("seed", "", Range.between(0, 1e9), 1);
    /** They are only drawn, and change no plan. */
    public static final List<Parameter> THRESHOLDS = List.of(BUDGET, CO2_BUDGET, COST_THRESHOLD, CO2_THRESHOLD);

    private static final List<Parameter> PARAMETERS = List.of(
            METHOD,
            ALLOW_BELOW_WALK_AWAY,
            DETERIORATION,
            CO2_CAP,
            QUICK_NADIR,
            TWO_STEP,
            POINTS,
            BUDGET,
            CO2_BUDGET,
            COST_THRESHOLD,
            CO2_THRESHOLD,
            LOOK_AHEAD,
            KEEP,
            MAX_PAYBACK,
            SIMULATIONS,
            SEED);

    public static final Kind KIND = Kind.setting("study", PARAMETERS, StudySettings::new);

    @Override
    public Kind kind() {
        return KIND;
    }

    public enum Method {
        LEAST_COST,
        GOAL,
        LEXIMIN,
        PARETO,
        ROLLING,
        SIZING_FRONT;

        /** Whether its operator sees only a little ahead. */
        public boolean rolls() {
            return this == ROLLING || this == SIZING_FRONT;
        }

        /** Whether its answer is one plan that actors can negotiate about. */
        public boolean isDeal() {
            return this == LEAST_COST || needsActors();
        }

        public boolean needsActors() {
            return this == GOAL || this == LEXIMIN;
        }

        public Message label() {
            return Message.of("result.method." + Parameter.keyword(this));
        }

        public Message help() {
            return Message.of("result.method." + Parameter.keyword(this) + ".help");
        }
    }

    public Method method() {
        return values.choice(METHOD, Method.class);
    }

    public StudySettings asking(Method method) {
        return (StudySettings) with(METHOD, new Value.Word(Parameter.keyword(method)));
    }

    public int points() {
        return (int) values.number(POINTS);
    }

    public boolean allowsBelowWalkAway() {
        return values.flag(ALLOW_BELOW_WALK_AWAY);
    }

    /** How far each satisfaction may fall below the fair deal's, for less CO₂. */
    public double deterioration() {
        return values.number(DETERIORATION);
    }

    public boolean wantsQuickNadir() {
        return values.flag(QUICK_NADIR);
    }

    /** Whether its method reads the parameter. */
    @Override
    public boolean reads(Parameter parameter) {
        Predicate<Method> is = method -> values.is(METHOD, Parameter.keyword(method));
        if (parameter.equals(POINTS) || THRESHOLDS.contains(parameter)) {
            return is.test(Method.PARETO);
        }
        if (List.of(LOOK_AHEAD, KEEP, MAX_PAYBACK, SIMULATIONS, SEED).contains(parameter)) {
            return is.test(Method.SIZING_FRONT)
                    || (is.test(Method.ROLLING) && (parameter.equals(LOOK_AHEAD) || parameter.equals(KEEP)));
        }
        return !parameter.equals(DETERIORATION) || is.test(Method.LEXIMIN);
    }

    /** The look-ahead or the kept part in whole steps, rounded up. */
    public int steps(Parameter hours, Horizon horizon) {
        return (int) Math.max(
                1, Math.min(horizon.steps(), Math.ceil(values.number(hours) / horizon.stepHours() - 1e-9)));
    }
}
