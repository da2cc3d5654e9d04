package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.parameter.Values;

/** A part of a project that has an id and declared parameters, and so can be changed as ID.PARAMETER. */
public interface Element {
    Parameter NAME = new Parameter.Group("element").word("name", Parameter.Form.TEXT, "");

    String id();

    Kind kind();

    Values values();

    /** The user's name for it. Without one, the settings go by their kind and all else by its id. */
    default String name() {
        String name = kind().parameters().contains(NAME) ? values().text(NAME) : "";
        if (!name.isBlank()) {
            return name;
        }
        return kind().isSetting() ? kind().label() : id();
    }

    default Element with(Parameter parameter, Value value) {
        return kind().create(id(), values().with(parameter, value));
    }
}
