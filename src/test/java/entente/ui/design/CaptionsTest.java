package entente.ui.design;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.ComponentKind;
import entente.project.Kind;
import entente.project.Project;
import entente.project.ProjectPart;
import entente.project.parameter.Value;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CaptionsTest {
    @Test
    void everyKeywordOfADrawnElementHasItsWords() {
        var kinds =
                Stream.<Kind>concat(Stream.of(ProjectPart.ACTOR, ProjectPart.LINK), Stream.of(ComponentKind.values()));
        kinds.forEach(kind -> kind.parameters()
                .forEach(parameter -> parameter.keywords().forEach(keyword -> {
                    var element = kind.withDefaults("it").with(parameter, new Value.Word(keyword));
                    assertThat(Captions.value(Project.empty(), element, parameter))
                            .matches("[A-Z][a-z ]+");
                })));
    }
}
