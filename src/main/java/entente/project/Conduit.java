package entente.project;

import java.util.List;

/** A component that passes one carrier on, at once or later. */
public sealed interface Conduit extends Component permits Storage, Compressor, Pipeline, Trucks, Junction {
    default String carrier() {
        return values().text(CARRIER);
    }

    @Override
    default List<String> inputs() {
        return List.of(carrier());
    }

    @Override
    default List<String> outputs() {
        return List.of(carrier());
    }

    @Override
    default boolean passesOn(String carrier) {
        return carrier.equals(carrier());
    }
}
