package entente.project.component;

import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import java.util.List;
import java.util.Optional;

/** A node of the network. It has a port for each carrier that it takes in, and for each that it gives out. */
public interface Component extends Element {
    /** Stands for the outside market wherever an actor's id would. */
    String MARKET = "market";

    Parameter OWNER = new Parameter.Group("component")
            .reference("owner", Parameter.Form.ACTOR)
            .byDefault(MARKET);
    Parameter CARRIER = new Parameter.Group("component").reference("carrier", Parameter.Form.CARRIER);

    @Override
    ComponentKind kind();

    /** An actor's id, or {@link #MARKET}. */
    default String owner() {
        return values().text(OWNER);
    }

    default boolean isOutside() {
        return owner().equals(MARKET);
    }

    default List<String> inputs() {
        return List.of();
    }

    default List<String> outputs() {
        return List.of();
    }

    /** Empty where the kind has no size, or the size is unlimited. */
    default Optional<Size> size() {
        return Size.of(this);
    }

    /** How it keeps a carrier from step to step, if it does. */
    default Optional<Storage> stock() {
        return Optional.empty();
    }

    /** Whether it only passes on what it takes of this carrier, at once or later. */
    default boolean passesOn(String carrier) {
        return false;
    }

    /** Whether it does so at no cost and with nothing else that it needs. */
    default boolean passesFreely(String carrier) {
        return passesOn(carrier);
    }
}
