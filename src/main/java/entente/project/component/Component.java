package entente.project.component;

import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Secrecy;
import entente.project.parameter.Value;
import entente.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A node of the network. It has a port for each carrier that it takes in, and for each that it gives out. */
public interface Component extends Element {
    /** Stands for the outside market wherever an actor's id would. */
    String MARKET = "market";

    Parameter OWNER = new Parameter.Group("component")
            .reference("owner", Parameter.Form.ACTOR)
            .byDefault(MARKET)
            .known(Secrecy.PUBLIC);
    Parameter CARRIER = new Parameter.Group("component")
            .reference("carrier", Parameter.Form.CARRIER)
            .known(Secrecy.PUBLIC);

    @Override
    ComponentKind kind();

    /** An actor's id, or {@link #MARKET}. */
    default String owner() {
        return values().text(OWNER);
    }

    /** Whose goods it holds: the actor who pays its toll, or else its owner. */
    default String holder() {
        return values().byKey().get(Toll.PAYER.key()) instanceof Value.Word payer
                        && !payer.text().equals(Parameter.NONE)
                ? payer.text()
                : owner();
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

    /** Whether it brings a carrier into the network. */
    default boolean isSupply() {
        return false;
    }

    /** Whether it takes a carrier out of the network. */
    default boolean isSink() {
        return false;
    }

    /** Whether what it gives beyond what it takes is its owner's production, by which a quota is counted. */
    default boolean produces() {
        return false;
    }

    /** The price at which a supply buys from the outside, or a sink sells to it. */
    default Optional<Parameter> outsidePrice() {
        return Optional.empty();
    }

    /** Whether its links also carry a flow against their direction. */
    default boolean flowsBothWays() {
        return false;
    }

    /** Whether it can both take and give in one step at a loss or a cost, which a plan must not let it do. */
    default boolean mustFlowOneWay() {
        return false;
    }

    /** The inputs without which it cannot work at all. */
    default List<String> essentialInputs() {
        return inputs();
    }

    /** The id of the carrier in whose unit its amounts and rates are given. */
    default Optional<String> measuredCarrier() {
        return kind().parameters().contains(CARRIER) ? Optional.of(values().text(CARRIER)) : Optional.empty();
    }

    /** The unit of its size. It is empty where that depends on a carrier that the lookup does not know. */
    default Optional<String> sizeUnit(Function<String, Optional<Carrier>> carriers) {
        return measuredCarrier().flatMap(carriers).map(Carrier::rateUnit);
    }

    /** Whether its size is a number of things, such as trailers, and not a capacity. */
    default boolean isCounted() {
        return false;
    }

    /** Adds to the worded size what it measures, where the unit alone does not say so. */
    default Message explainSize(Message worded, double size, Function<String, Carrier> carriers) {
        return worded;
    }

    /** The parameter that says most about it on the canvas. Empty where that is its size. */
    default Optional<Parameter> keyFigure() {
        return Optional.empty();
    }
}
