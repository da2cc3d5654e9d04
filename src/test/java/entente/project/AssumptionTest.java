package entente.project;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.project.ProjectFile;
import entente.files.project.ProjectReader;
import entente.negotiation.terms.TermChanges;
import entente.project.check.BadInput;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.edit.Knob;
import entente.project.edit.Variants;
import entente.project.parameter.Value;
import entente.project.secrecy.Audience;
import entente.testing.Command;
import entente.testing.Markets;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssumptionTest {
    @TempDir
    Path folder;

    /** Both sellers' costs follow one assumption of 3,000 €/t. */
    private static Project shared() {
        var project = Markets.twoSellers("least-cost").project();
        var cost = (Assumption) Assumption.KIND
                .withDefaults("cost")
                .with(Assumption.VALUE, new Value.Amount(3000))
                .with(Assumption.UNIT, new Value.Word("EUR/t"));
        return project.with(cost)
                .withAll(project.all(Source.class).stream()
                        .map(plant -> cost.leading(project, plant, Source.PRICE))
                        .toList());
    }

    private static List<Double> costs(Project project) {
        return project.all(Source.class).stream()
                .map(plant -> plant.values().number(Source.PRICE))
                .toList();
    }

    private static Project at(Project project, double cost) {
        return new Knob("cost", "value").turned(project, cost);
    }

    @Test
    void followersTakeItsNumberInTheirOwnUnitUntilOneIsGivenItsOwn() {
        assertThat(costs(at(shared(), 4500))).containsExactly(4.5, 4.5);
        assertThat(costs(at(new Sketch(shared()).set("dirty-plant", "price=1").project(), 4500)))
                .containsExactly(1.0, 4.5);
    }

    @Test
    void theFileNamesTheAssumptionSoThatASweepOrAnEditByHandReachesAllFollowers() throws BadInput, IOException {
        var file = ProjectFile.save(folder.resolve("a.entente"), shared()).path();
        var runs = Command.run("sweep", file, "--vary", "cost.value=1000,2000", "--json")
                .json()
                .path("runs");

        assertThat(ProjectFile.open(file).project()).isEqualTo(shared());
        assertThat(runs.valueStream().map(run -> run.path("total_cost").asDouble()))
                .containsExactly(10.0, 20.0);
        assertThat(costs(ProjectReader.read("", Files.readString(file).replace("3000", "5000"))
                        .sound()))
                .containsExactly(5.0, 5.0);
        assertThat(ProjectReader.read(
                                "",
                                Files.readString(file).replace("\"assumption\": \"cost\"", "\"assumption\": \"cots\""))
                        .problems())
                .anyMatch(problem -> problem.describe().text().contains("cots"));
    }

    @Test
    void aUnitThatDoesNotFitIsAnErrorAtTheFollower() {
        assertThat(new Sketch(shared()).set("cost", "unit=km").errors())
                .hasSize(2)
                .allMatch(error -> error.contains("-plant.price") && error.contains("km"));
    }

    @Test
    void aVariantAndAMoveHoldOnlyTheAssumption() {
        var variant = new Variant("dear", "", "", List.of());
        var base = shared().with(variant);
        var folded = Variants.fold(base, variant, at(base, 4000));
        var change = new Variant.Change("cost", "value", new Value.Amount(4000));

        assertThat(folded.variants().get("dear").changes()).containsExactly(change);
        assertThat(folded.elements()).isEqualTo(base.elements());
        assertThat(TermChanges.between(base, at(base, 4000)).changes()).containsExactly(change);
    }

    @Test
    void aFollowerThatIsMovedBackKeepsItsNumberWhileTheAssumptionMoves() {
        var table = new Sketch(at(shared(), 4000)).set("dirty-plant", "price=3").project();

        assertThat(costs(TermChanges.between(shared(), table).applyTo(shared())))
                .containsExactly(3.0, 4.0);
    }

    @Test
    void itIsAsPrivateAsItsFollowers() {
        var project = shared();

        assertThat(Audience.EVERYONE.sees(project, "cost", "value")).isFalse();
        assertThat(Audience.of(project.get("town", Actor.class)).sees(project, "cost", "value"))
                .isFalse();
        assertThat(Audience.of(project.get("clean", Actor.class)).sees(project, "cost", "value"))
                .isTrue();
    }
}
