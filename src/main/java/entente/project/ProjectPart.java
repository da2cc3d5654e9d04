package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Values;
import java.util.List;

/** The kinds of element that are not components. */
public enum ProjectPart implements Kind {
    PROJECT,
    HORIZON,
    ECONOMICS,
    STUDY,
    CARRIER,
    ACTOR,
    LINK;

    /** Every project has exactly one of each of these, and its id is its kind's key. */
    public static List<ProjectPart> settings() {
        return List.of(PROJECT, HORIZON, ECONOMICS, STUDY);
    }

    @Override
    public String key() {
        return Parameter.keyword(this);
    }

    @Override
    public List<Parameter> parameters() {
        return switch (this) {
            case PROJECT -> About.PARAMETERS;
            case HORIZON -> Horizon.PARAMETERS;
            case ECONOMICS -> Economics.PARAMETERS;
            case STUDY -> StudySettings.PARAMETERS;
            case CARRIER -> Carrier.PARAMETERS;
            case ACTOR -> Actor.PARAMETERS;
            case LINK -> Link.PARAMETERS;
        };
    }

    @Override
    public Element create(String id, Values values) {
        return switch (this) {
            case PROJECT -> new About(id, values);
            case HORIZON -> new Horizon(id, values);
            case ECONOMICS -> new Economics(id, values);
            case STUDY -> new StudySettings(id, values);
            case CARRIER -> new Carrier(id, values);
            case ACTOR -> new Actor(id, values);
            case LINK -> new Link(id, values);
        };
    }
}
