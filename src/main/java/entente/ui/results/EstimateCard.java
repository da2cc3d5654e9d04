package entente.ui.results;

import entente.present.Summary;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.study.Result;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.look.Parts;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;

/** A first answer from a few weeks, while the whole horizon is being solved. */
final class EstimateCard extends VBox {
    EstimateCard(ObservableValue<Optional<Result>> estimate) {

        getStyleClass().add("estimate-card");
        estimate.subscribe(found -> {
            Parts.show(this, found.isPresent());
            found.ifPresent(this::show);
        });
    }

    private void show(Result result) {
        var project = result.project();
        var actors = result.standings().stream()
                .flatMap(standing -> standing.satisfaction().stream()
                        .mapToObj(share -> Text.of(
                                "plant.estimate.item", Names.of(project, standing.actor()), Numbers.percent(share, 0))))
                .toList();
        var sizes = project.optimised().stream()
                .map(part -> Text.of(
                        "plant.estimate.item",
                        part.name(),
                        Cell.size(project, part, result.plan().size(part.id())).text()))
                .toList();
        getChildren()
                .setAll(
                        Parts.styled(Parts.paragraph(Text.of("plant.estimate")), "section-title"),
                        Parts.paragraph(new Summary(result).totals()));
        Stream.of(Map.entry("plant.estimate.sizes", sizes), Map.entry("plant.estimate.actors", actors))
                .filter(line -> !line.getValue().isEmpty())
                .forEach(line -> getChildren().add(Parts.paragraph(Text.of(line.getKey(), Text.all(line.getValue())))));
        getChildren().add(Parts.paragraph(Text.of("plant.estimate.note"), "muted"));
    }
}
