package entente.project.economics;

import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Topic;
import java.util.List;
import java.util.stream.Stream;

/** The sorts of CO₂ that the project's objectives, or an actor's quota, may count or leave out. */
public enum Co2Scope {
    /** Less what is captured. */
    DIRECT(true),
    PURCHASED(true),
    EMBODIED(false),
    AVOIDED(false);

    @SuppressWarnings("ImmutableEnumChecker") // A parameter is immutable.
    private final Parameter inProject;

    private final boolean isInQuotaByDefault;

    Co2Scope(boolean isInQuotaByDefault) {
        inProject = new Parameter.Group("economics")
                .flag("counts_" + Parameter.keyword(this), true)
                .under(Topic.CO2);
        this.isInQuotaByDefault = isInQuotaByDefault;
    }

    public static List<Parameter> projectFlags() {
        return Stream.of(values()).map(scope -> scope.inProject).toList();
    }

    public boolean countsIn(Economics economics) {
        return economics.values().flag(inProject);
    }

    public boolean isInQuotaByDefault() {
        return isInQuotaByDefault;
    }
}
