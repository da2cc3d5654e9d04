package entente.ui.look;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.component.ComponentKind;
import entente.project.edit.Catalogue;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Asks a new kind of component for what the compiler cannot. */
class KindsTest {
    @ParameterizedTest
    @EnumSource
    void everyKindHasAnEntryInThePaletteAndAnIcon(ComponentKind kind) {
        assertThat(Stream.of(Catalogue.values()).map(entry -> entry.element().kind()))
                .contains(kind);
        assertThat(Icons.of(kind).getDescription()).isEqualTo(kind.icon());
    }
}
