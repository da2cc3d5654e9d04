package entente.project.component;

import java.util.List;

/** A component that passes one carrier on, at once or later. */
public interface Conduit extends Component {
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
