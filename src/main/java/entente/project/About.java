package entente.project;

import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Values;
import java.util.List;

/** The project's name and description. */
public record About(String id, Values values) implements Element {
    private static final Parameter.Group GROUP = new Parameter.Group("project");
    public static final Parameter DESCRIPTION = GROUP.word("description", Form.TEXT, "");
    private static final List<Parameter> PARAMETERS = List.of(NAME, DESCRIPTION);

    public static final Kind KIND = Kind.setting("project", PARAMETERS, About::new);

    @Override
    public Kind kind() {
        return KIND;
    }

    public String description() {
        return values.text(DESCRIPTION);
    }
}
