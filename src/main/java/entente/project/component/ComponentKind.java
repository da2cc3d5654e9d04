package entente.project.component;

import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Values;
import entente.project.time.Dates;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The kinds of component. A switch over them has no default, so that the compiler asks for each new kind. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are immutable, and the constructors have no state.
public enum ComponentKind implements Kind {
    SOURCE(Source.PARAMETERS, Source::new, "mdi2p-power-plug-outline"),
    DEMAND(Demand.PARAMETERS, Demand::new, "mdi2f-factory"),
    OUTLET(Outlet.PARAMETERS, Outlet::new, "mdi2t-tray-arrow-up"),
    CONVERTER(withToll(Converter.PARAMETERS), Converter::new, "mdi2s-swap-horizontal"),
    CAPTURE(Capture.PARAMETERS, Capture::new, "mdi2m-molecule-co2"),
    STORAGE(withToll(Storage.PARAMETERS), Storage::new, "mdi2s-storage-tank-outline"),
    GAS_STORAGE(withToll(GasStorage.PARAMETERS), GasStorage::new, "mdi2g-gauge"),
    COMPRESSOR(withToll(Compressor.PARAMETERS), Compressor::new, "mdi2p-pump"),
    PIPELINE(withToll(Pipeline.PARAMETERS), Pipeline::new, "mdi2p-pipe"),
    TRUCKS(withToll(Trucks.PARAMETERS), Trucks::new, "mdi2t-truck-outline"),
    JUNCTION(Junction.PARAMETERS, Junction::new, "mdi2c-call-split");

    private final List<Parameter> parameters;
    private final BiFunction<String, Values, Component> constructor;
    private final String icon;

    ComponentKind(List<Parameter> parameters, BiFunction<String, Values, Component> constructor, String icon) {
        this.icon = icon;
        this.parameters = Stream.concat(
                        parameters.stream(), Stream.of(Element.ENABLED, Dates.FROM_YEAR, Dates.UNTIL_YEAR))
                .toList();
        this.constructor = constructor;
    }

    /** The name of its Material Design icon. */
    public String icon() {
        return icon;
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

    private static List<Parameter> withToll(List<Parameter> own) {
        return Stream.concat(own.stream(), Toll.PARAMETERS.stream()).toList();
    }
}
