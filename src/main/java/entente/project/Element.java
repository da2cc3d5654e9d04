package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.parameter.Values;

/** A part of a project that has an id and declared parameters, and so can be changed as ID.PARAMETER. */
public sealed interface Element permits About, Horizon, Economics, StudySettings, Carrier, Actor, Component, Link {
    Parameter NAME = new Parameter.Group("element").word("name", Parameter.Form.TEXT, "");

    String id();

    Kind kind();

    Values values();

    /** The user's name for it, or its id where it has none. */
    default String name() {
        String name = kind().parameters().contains(NAME) ? values().text(NAME) : kind().label();
        return name.isBlank() ? id() : name;
    }

    default Element with(Parameter parameter, Value value) {
        return kind().create(id(), values().with(parameter, value));
    }
}
