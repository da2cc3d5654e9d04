package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Values;
import entente.text.Text;
import java.util.List;

/** The question that a solve answers. */
public record StudySettings(String id, Values values) implements Element {
    private static final Parameter.Group GROUP = new Parameter.Group("study");
    public static final Parameter METHOD = GROUP.choice("method", Method.LEAST_COST);
    public static final Parameter ALLOW_BELOW_WALK_AWAY = GROUP.flag("allow_below_walk_away");
    static final List<Parameter> PARAMETERS = List.of(METHOD, ALLOW_BELOW_WALK_AWAY);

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
}
