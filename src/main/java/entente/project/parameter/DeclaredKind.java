package entente.project.parameter;

import java.util.List;
import java.util.function.BiFunction;

/** A kind that an element declares as a constant. Each is equal only to itself. */
final class DeclaredKind implements Kind {
    private final String key;
    private final List<Parameter> parameters;
    private final BiFunction<String, Values, Element> constructor;
    private final boolean isSetting;

    DeclaredKind(
            String key,
            List<Parameter> parameters,
            BiFunction<String, Values, Element> constructor,
            boolean isSetting) {
        this.key = key;
        this.parameters = List.copyOf(parameters);
        this.constructor = constructor;
        this.isSetting = isSetting;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Element create(String id, Values values) {
        return constructor.apply(id, values);
    }

    @Override
    public boolean isSetting() {
        return isSetting;
    }

    @Override
    public String toString() {
        return key;
    }
}
