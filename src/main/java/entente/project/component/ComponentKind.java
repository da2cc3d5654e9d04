package entente.project.component;

import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Values;
import java.util.List;
import java.util.function.BiFunction;

/** The kinds of component. A switch over them has no default, so that the compiler asks for each new kind. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are immutable, and the constructors have no state.
public enum ComponentKind implements Kind {
    SOURCE(Source.PARAMETERS, Source::new),
    DEMAND(Demand.PARAMETERS, Demand::new),
    OUTLET(Outlet.PARAMETERS, Outlet::new),
    CONVERTER(Converter.PARAMETERS, Converter::new),
    CAPTURE(Capture.PARAMETERS, Capture::new),
    STORAGE(Storage.PARAMETERS, Storage::new),
    GAS_STORAGE(GasStorage.PARAMETERS, GasStorage::new),
    COMPRESSOR(Compressor.PARAMETERS, Compressor::new),
    PIPELINE(Pipeline.PARAMETERS, Pipeline::new),
    TRUCKS(Trucks.PARAMETERS, Trucks::new),
    JUNCTION(Junction.PARAMETERS, Junction::new);

    private final List<Parameter> parameters;
    private final BiFunction<String, Values, Component> constructor;

    ComponentKind(List<Parameter> parameters, BiFunction<String, Values, Component> constructor) {
        this.parameters = parameters;
        this.constructor = constructor;
    }

    @Override
    public String key() {
        return Parameter.keyword(this);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Component create(String id, Values values) {
        return constructor.apply(id, values);
    }
}
