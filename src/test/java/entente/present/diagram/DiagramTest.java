package entente.present.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.component.Capture;
import entente.project.component.Component;
import entente.testing.RandomNetwork;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagramTest {
    private static void assertClear(Diagram diagram) {
        for (var wire : diagram.wires()) {
            assertThat(diagram.cards())
                    .as(wire.id())
                    .noneMatch(card -> wire.course().crosses(Boxes.grown(card.box(), -2)));
        }
    }

    @Test
    void arrangedNetworksHaveNoOverlapsAndLinksGoAroundCards() {
        for (int seed = 0; seed < 25; seed++) {
            var project = Arranger.completed(RandomNetwork.linear(seed, 8).project());
            var diagram = new Drafter().draft(project, List.of());

            assertThat(diagram.wires())
                    .hasSize(project.links().size() + project.all(Capture.class).size());
            assertClear(diagram);
            for (var frame : diagram.frames()) {
                assertThat(diagram.frames())
                        .filteredOn(other -> other.box().intersects(frame.box()))
                        .containsExactly(frame);
                assertThat(diagram.cards())
                        .filteredOn(card -> card.box().intersects(frame.box()))
                        .allMatch(card ->
                                project.get(card.id(), Component.class).owner().equals(frame.id()));
            }
        }
    }

    @Test
    void linkMakesWayForACardAndStraightensWhenItLeaves() {
        var sketch = Sketch.ofSteps(1)
                .source("a", "h2")
                .demand("b", "h2")
                .junction("c", "h2")
                .link("a", "b")
                .at("a", 0, 0)
                .at("b", 600, 0);
        var drafter = new Drafter();
        var straight =
                drafter.draft(sketch.at("c", 300, 400).project(), List.of()).wires();

        assertClear(drafter.draft(sketch.at("c", 300, 10).project(), List.of()));
        assertThat(drafter.draft(sketch.at("c", 300, 400).project(), List.of()).wires())
                .isEqualTo(straight);
        assertClear(drafter.draft(sketch.at("b", -400, 0).project(), List.of()));
    }

    @Test
    void pricesOfTheSampleCoverNothing() {
        var diagram = new Drafter().draft(HydrogenValley.project(24), List.of());
        var tags = diagram.wires().stream()
                .flatMap(wire -> wire.tag().stream())
                .map(Diagram.Tag::box)
                .toList();

        assertThat(tags).hasSize(6).allSatisfy(tag -> {
            assertThat(tags).filteredOn(tag::intersects).hasSize(1);
            assertThat(diagram.frames()).noneMatch(frame -> frame.box().intersects(tag));
        });
    }

    @Test
    void componentAddedByHandFindsRoomAndMovesNothing() {
        var valley = HydrogenValley.project(24);
        var project = Arranger.completed(
                new Sketch(valley).junction("hub", "hydrogen", "owner=p2").project());

        var boxes = Boxes.of(project);
        assertThat(valley.components())
                .allMatch(old ->
                        project.layout().spot(old.id()).equals(valley.layout().spot(old.id())))
                .noneMatch(old -> boxes.get(old.id()).intersects(boxes.get("hub")));
    }
}
