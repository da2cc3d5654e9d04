package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Values;
import entente.text.Text;
import java.util.List;
import java.util.Optional;

/** A kind of element: its parameters, and how one is made. */
public sealed interface Kind permits ProjectPart, ComponentKind {
    /** Its name in files. */
    String key();

    List<Parameter> parameters();

    Element create(String id, Values values);

    default Element withDefaults(String id) {
        return create(id, Values.defaults(parameters()));
    }

    default Optional<Parameter> parameter(String key) {
        return parameters().stream()
                .filter(parameter -> parameter.key().equals(key))
                .findFirst();
    }

    default List<String> parameterKeys() {
        return parameters().stream().map(Parameter::key).toList();
    }

    default String label() {
        return Text.of("parameter.kind." + key());
    }
}
