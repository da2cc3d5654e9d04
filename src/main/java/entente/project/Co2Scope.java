package entente.project;

import entente.project.parameter.Parameter;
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

    @SuppressWarnings("ImmutableEnumChecker")
    private final Parameter inQuota;

    Co2Scope(boolean isInQuota) {
        inProject = new Parameter.Group("economics").flag("counts_" + Parameter.keyword(this), true);
        inQuota = new Parameter.Group("actor").flag("quota_counts_" + Parameter.keyword(this), isInQuota);
    }

    public static List<Parameter> projectFlags() {
        return Stream.of(values()).map(scope -> scope.inProject).toList();
    }

    public static List<Parameter> quotaFlags() {
        return Stream.of(values()).map(scope -> scope.inQuota).toList();
    }

    public boolean countsIn(Economics economics) {
        return economics.values().flag(inProject);
    }

    public boolean countsInQuotaOf(Element actor) {
        return actor.values().flag(inQuota);
    }
}
