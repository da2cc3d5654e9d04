package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Values;
import java.util.List;

/** Joins and splits flows of one carrier. */
public record Junction(String id, Values values) implements Component {
    static final List<Parameter> PARAMETERS = List.of(NAME, OWNER, CARRIER);

    @Override
    public ComponentKind kind() {
        return ComponentKind.JUNCTION;
    }

    public String carrier() {
        return values.text(CARRIER);
    }

    @Override
    public List<String> inputs() {
        return List.of(carrier());
    }

    @Override
    public List<String> outputs() {
        return List.of(carrier());
    }

    @Override
    public boolean passesOn(String carrier) {
        return carrier.equals(carrier());
    }
}
