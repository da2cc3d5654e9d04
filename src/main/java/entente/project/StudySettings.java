package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Values;
import entente.text.Text;
import java.util.List;

/** The question that a solve answers. */
public record StudySettings(String id, Values values) implements Element {
    private static final Parameter.Group GROUP = new Parameter.Group("study");
    public static final Parameter METHOD = GROUP.choice("method", Method.LEAST_COST);
    public static final Parameter ALLOW_BELOW_WALK_AWAY = GROUP.flag("allow_below_walk_away");
    public static final Parameter DETERIORATION = GROUP.number("deterioration", "", Range.SHARE, 0);
    public static final Parameter CO2_CAP =
            GROUP.number("co2_cap", "kg", Range.ANY, 0).byDefault(Parameter.NONE);
    public static final Parameter QUICK_NADIR = GROUP.flag("quick_nadir");
    public static final Parameter TWO_STEP = GROUP.flag("two_step");
    static final List<Parameter> PARAMETERS =
            List.of(METHOD, ALLOW_BELOW_WALK_AWAY, DETERIORATION, CO2_CAP, QUICK_NADIR, TWO_STEP);

    @Override
    public ProjectPart kind() {
        return ProjectPart.STUDY;
    }

    public enum Method {
        LEAST_COST,
        GOAL,
        LEXIMIN;

        public String label() {
            return Text.of("result.method." + Parameter.keyword(this));
        }

        public String help() {
            return Text.of("result.method." + Parameter.keyword(this) + ".help");
        }
    }

    public Method method() {
        return values.choice(METHOD, Method.class);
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
}
