package entente.project.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.project.Annotations;
import entente.project.component.Size;
import entente.project.parameter.Element;
import entente.study.NoPlan;
import entente.tools.samples.PortRegion;
import entente.tools.samples.Sketch;
import entente.ui.state.Document;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RenamingTest {
    @Test
    void aProjectWithEveryIdChangedSolvesToTheSamePlan() throws NoPlan {
        var port = PortRegion.project(4);
        var project = port.with(Annotations.NONE.withNote(port.get("tank", Element.class), Size.CAPEX, "Offer"));
        var ids = project.elements().values().stream()
                .filter(element -> !element.kind().isSetting())
                .collect(Collectors.toMap(Element::id, element -> "x-" + element.id()));
        var renamed = Renaming.of(project, ids);
        var back = ids.entrySet().stream().collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));

        assertThat(new Sketch(renamed).errors()).isEmpty();
        assertThat(renamed.annotations().notes()).containsOnlyKeys("x-tank.capex");
        assertThat(Renaming.of(renamed, back)).isEqualTo(project);
        assertThat(new Sketch(renamed)
                        .set("study", "method=least-cost")
                        .solve()
                        .plan()
                        .ledger()
                        .totalCost())
                .isCloseTo(
                        new Sketch(project)
                                .set("study", "method=least-cost")
                                .solve()
                                .plan()
                                .ledger()
                                .totalCost(),
                        withinPercentage(1e-4));
    }

    @Test
    void idsFollowTheirNamesUntilTheyAreSaved() {
        var document = new Document();
        document.open(Sketch.ofSteps(1).source("grid", "h2", "name=Grid").project());
        document.edit(
                "",
                now -> new Sketch(now)
                        .actor("new-actor-2", "name=New actor 2")
                        .demand("new-actor-2-load", "h2", "name=Load", "owner=new-actor-2")
                        .link("grid", "new-actor-2-load")
                        .project());

        document.edit(
                "",
                now -> new Sketch(now)
                        .set("new-actor-2", "name=Steel works")
                        .set("grid", "name=Pipe")
                        .project());
        assertThat(document.project().elements())
                .containsKeys("grid", "steel-works", "steel-works-load", "grid-steel-works-load");
        assertThat(document.project().elements().keySet()).noneMatch(id -> id.contains("new-actor"));

        document.fixIds();
        document.edit("", now -> new Sketch(now).set("steel-works", "name=Mill").project());
        assertThat(document.project().elements()).containsKey("steel-works");
    }
}
