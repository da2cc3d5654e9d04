package entente.project.parameter;

import entente.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** A kind of element: its parameters, and how an element of it is made. */
public interface Kind {
    /** A kind of which a project has any number, such as an actor. */
    static Kind of(String key, List<Parameter> parameters, BiFunction<String, Values, Element> constructor) {
        return new DeclaredKind(key, parameters, constructor, false);
    }

    /** A kind of which every project has exactly one, such as the horizon. That element's id is the kind's key. */
    static Kind setting(String key, List<Parameter> parameters, BiFunction<String, Values, Element> constructor) {
        return new DeclaredKind(key, parameters, constructor, true);
    }

    /** Its name in files. */
    String key();

    List<Parameter> parameters();

    Element create(String id, Values values);

    /** Whether every project has exactly one element of this kind. */
    default boolean isSetting() {
        return false;
    }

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

    default Message label() {
        return Message.of("parameter.kind." + key());
    }
}
