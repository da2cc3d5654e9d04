package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Values;
import java.util.List;

/** The kinds of component. */
public enum ComponentKind implements Kind {
    SOURCE,
    DEMAND,
    OUTLET,
    CONVERTER,
    CAPTURE,
    STORAGE,
    GAS_STORAGE,
    COMPRESSOR,
    PIPELINE,
    TRUCKS,
    JUNCTION;

    @Override
    public String key() {
        return Parameter.keyword(this);
    }

    @Override
    public List<Parameter> parameters() {
        return switch (this) {
            case SOURCE -> Source.PARAMETERS;
            case DEMAND -> Demand.PARAMETERS;
            case OUTLET -> Outlet.PARAMETERS;
            case CONVERTER -> Converter.PARAMETERS;
            case CAPTURE -> Capture.PARAMETERS;
            case STORAGE -> Storage.PARAMETERS;
            case GAS_STORAGE -> GasStorage.PARAMETERS;
            case COMPRESSOR -> Compressor.PARAMETERS;
            case PIPELINE -> Pipeline.PARAMETERS;
            case TRUCKS -> Trucks.PARAMETERS;
            case JUNCTION -> Junction.PARAMETERS;
        };
    }

    @Override
    public Component create(String id, Values values) {
        return switch (this) {
            case SOURCE -> new Source(id, values);
            case DEMAND -> new Demand(id, values);
            case OUTLET -> new Outlet(id, values);
            case CONVERTER -> new Converter(id, values);
            case CAPTURE -> new Capture(id, values);
            case STORAGE -> new Storage(id, values);
            case GAS_STORAGE -> new GasStorage(id, values);
            case COMPRESSOR -> new Compressor(id, values);
            case PIPELINE -> new Pipeline(id, values);
            case TRUCKS -> new Trucks(id, values);
            case JUNCTION -> new Junction(id, values);
        };
    }
}
