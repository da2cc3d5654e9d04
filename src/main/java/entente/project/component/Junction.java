package entente.project.component;

import entente.project.parameter.Parameter;
import entente.project.parameter.Values;
import java.util.List;

/** Joins and splits flows of one carrier. */
public record Junction(String id, Values values) implements Conduit {
    static final List<Parameter> PARAMETERS = List.of(NAME, OWNER, CARRIER);

    @Override
    public ComponentKind kind() {
        return ComponentKind.JUNCTION;
    }
}
