package entente.project.parameter;

import entente.text.UserText;
import java.util.function.Predicate;

/** A part of a project that has an id and declared parameters, and so can be changed as ID.PARAMETER. */
public interface Element {
    Parameter NAME =
            new Parameter.Group("element").word("name", Parameter.Form.TEXT, "").known(Secrecy.PUBLIC);

    /** Of an actor, a component or a link. Off, it stays in the file, and is absent from every solve. */
    Parameter ENABLED = new Parameter.Group("element")
            .flag("enabled", true)
            .as(Parameter.Role.PHYSICAL_TERM)
            .known(Secrecy.PUBLIC);

    String id();

    Kind kind();

    Values values();

    /** The user's name for it, or else its id. One that is too long to show is cut in the middle. */
    default String name() {
        String name = kind().parameters().contains(NAME) ? values().text(NAME) : "";
        return name.isBlank() ? id() : UserText.abridged(name, UserText.LONGEST_NAME);
    }

    default Element with(Parameter parameter, Value value) {
        return kind().create(id(), values().with(parameter, value));
    }

    /** Whether the element has the parameter, with another value than its default. */
    default boolean isSet(Parameter parameter) {
        return kind().parameters().contains(parameter)
                && !values().get(parameter).equals(parameter.fallback());
    }

    /** Whether the twin's value is a change of its own. One that only follows a named assumption is not. */
    default boolean isChangedIn(Element twin, Parameter parameter) {
        var followed = values().assumptionOf(parameter);
        return followed.isPresent()
                ? !twin.values().assumptionOf(parameter).equals(followed)
                : !twin.values().get(parameter).equals(values().get(parameter));
    }

    /** Whether the user has taken it out. What depends on it is absent too, without being switched off itself. */
    default boolean isSwitchedOff() {
        return values().byKey().get(ENABLED.key()) instanceof Value.Flag flag && !flag.on();
    }

    /** False for a parameter that the element ignores whatever its condition says, as a study does another method's. */
    default boolean reads(Parameter parameter) {
        return true;
    }

    /** The element with the default in place of each value that the filter accepts. */
    default Element resetting(Predicate<Parameter> filter) {
        var reset = values();
        for (var parameter : kind().parameters()) {
            reset = filter.test(parameter) ? reset.with(parameter, parameter.fallback()) : reset;
        }
        return kind().create(id(), reset);
    }
}
