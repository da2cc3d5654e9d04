package entente.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.project.ProjectFile;
import entente.present.diagram.Drafter;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.testing.RandomEdits;
import entente.tools.samples.HydrogenValley;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

@net.jqwik.api.Tag("slow")
class RandomEditsTest {
    private static final int EDITS = 60;

    private static Document opened(long seed) {
        var document = new Document();
        document.open(seed % 2 == 0 ? HydrogenValley.project(24) : Project.empty());
        return document;
    }

    @Property(tries = 60, seed = "1")
    void editsUndoToTheStartAndRedoToTheEnd(@ForAll long seed) {
        var document = opened(seed);
        var edits = new RandomEdits(new Random(seed), document);
        var states = new ArrayList<>(List.of(document.state().base()));
        for (int i = 0; i < EDITS; i++) {
            edits.next();
            if (!document.state().base().equals(states.get(states.size() - 1))) {
                states.add(document.state().base());
            }
        }
        assertThat(states).hasSizeGreaterThan(EDITS / 4);

        for (int i = states.size() - 2; i >= 0; i--) {
            document.undo();
            assertThat(document.state().base()).isEqualTo(states.get(i));
        }
        assertThat(document.state().undo()).isEmpty();
        for (var state : states.subList(1, states.size())) {
            document.redo();
            assertThat(document.state().base()).isEqualTo(state);
        }
        assertThat(document.state().redo()).isEmpty();
    }

    @Property(tries = 60, seed = "2")
    void savingThenOpeningGivesAnEqualProject(@ForAll long seed) throws IOException, BadInput {
        var document = opened(seed);
        var edits = new RandomEdits(new Random(seed), document);
        var file = Files.createTempFile("random", ".entente");
        try {
            for (int i = 1; i <= EDITS; i++) {
                edits.next();
                if (i % 20 == 0) {
                    ProjectFile.save(file, document.state().base());
                    assertThat(ProjectFile.open(file).project())
                            .isEqualTo(document.state().base());
                }
            }
        } finally {
            Files.delete(file);
            Files.deleteIfExists(ProjectFile.backupOf(file));
        }
    }

    @Property(tries = 40, seed = "3")
    void everyStateIsDrawnAndEachProblemHasAPlace(@ForAll long seed) {
        var document = opened(seed);
        var edits = new RandomEdits(new Random(seed), document);
        var drafter = new Drafter();
        for (int i = 0; i < EDITS; i++) {
            edits.next();
            var project = document.project();
            var diagram = drafter.draft(project, document.state().problems());

            assertThat(project.actors())
                    .allMatch(actor -> diagram.boxOf(actor.id()).isPresent());
            assertThat(diagram.cards())
                    .isEqualTo(new Drafter()
                            .draft(project, document.state().problems())
                            .cards());
            assertThat(document.state().problems()).allMatch(problem -> exists(project, Place.of(project, problem)));
        }
    }

    private static boolean exists(Project project, Place place) {
        return switch (place.sort()) {
            case SCENARIO -> place.id().isEmpty();
            case NETWORK, SETTING -> place.id().isEmpty() || project.elements().containsKey(place.id());
            case STAGE -> project.stages().stream().anyMatch(stage -> stage.id().equals(place.id()));
            case SERIES -> project.series().containsKey(place.id());
            case VARIANT -> project.variants().containsKey(place.id());
        };
    }
}
