package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.project.ProjectFile;
import entente.project.check.BadInput;
import entente.project.component.Size;
import entente.project.contract.Link;
import entente.project.parameter.Value;
import entente.testing.Markets;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that users of other editors have met. */
class EditorPitfallsTest extends WindowTestBase {
    @Test
    void priceTypedWithoutEnterIsSolved() throws BadInput {
        openValley();
        click("#node-p3-c1");
        fill("#field-price", "5.25");
        click("#solve");
        await("#verdict");

        var solved = window.app.runs().shownProperty().get().orElseThrow().project();
        assertThat(solved.get("p3-c1", Link.class).values().number(Link.PRICE)).isEqualTo(5.25);
    }

    @Test
    void priceTypedWithoutEnterIsSaved() throws BadInput {
        var file = openValley();
        click("#node-p3-c1");
        fill("#field-price", "5.25");
        shortcut(KeyCode.S);
        click("#show-data");
        click("#tab-prices");
        click(cell(0, 1));
        write("6.5");
        click("#save");

        var saved = ProjectFile.open(file).project();
        assertThat(saved.get("p3-c1", Link.class).values().number(Link.PRICE)).isEqualTo(5.25);
        assertThat(saved.get("p1-c1", Link.class).values().number(Link.PRICE)).isEqualTo(6.5);
    }

    @Test
    void typedValueStaysWithItsOwnElementWhenAnotherIsClicked() throws BadInput {
        openValley();
        click("#node-p1-tank");
        fill("#field-capex", "750");
        click("#node-p2-tank");

        assertThat(value("p1-tank", Size.CAPEX)).isEqualTo(new Value.Amount(750));
        assertThat(value("p2-tank", Size.CAPEX)).isEqualTo(new Value.Amount(1000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fr-FR", "en-GB"})
    void pastedNumbersAreReadRightlyOrFlagged(String settings) throws BadInput {
        var usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(settings));
        try {
            openValley();
            click("#show-data");
            click("#tab-prices");
            click(cell(0, 1));
            paste("1,5\n1 234,5\n1,000\n");

            assertThat(value("p1-c1", Link.PRICE)).isEqualTo(new Value.Amount(1.5));
            assertThat(value("p2-c1", Link.PRICE)).isEqualTo(new Value.Amount(1234.5));
            assertThat(flaggedCells()).containsExactly("1,000");
            click(cell(2, 1));
            assertThat(textOf(".sheet-remark")).contains("could mean 1 or 1000");

            click("#tab-series");
            click(cell(0, 1));
            paste("1,5\n1 234,5\n1,000\n");

            assertThat(project().series().get("pv").values().stream().limit(3))
                    .containsExactly(1.5, 1234.5, Double.NaN);
            assertThat(flaggedCells()).containsExactly("1,000");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void oneUndoTakesBackAPastedBlockInEveryView() throws BadInput {
        openValley();
        var before = project();
        click("#show-data");
        click("#tab-prices");
        click(cell(0, 1));
        paste("1\t2\n3\t4\n5\t6");
        click("#show-design");
        assertThat(priceTags()).contains("5.00 €/kg").doesNotContain("4.75 €/kg");

        shortcut(KeyCode.Z);

        assertThat(project()).isEqualTo(before);
        assertThat(priceTags()).hasSize(6).contains("4.75 €/kg");
        click("#show-data");
        assertThat(lookup(".table-cell").queryAllAs(Labeled.class))
                .extracting(Labeled::getText)
                .contains("4.75", "11.4");
    }

    private List<String> priceTags() {
        return lookup(".price-tag").queryAllAs(javafx.scene.text.Text.class).stream()
                .map(javafx.scene.text.Text::getText)
                .toList();
    }

    @Test
    void oneUndoBringsBackAnActorWithItsContractsInEveryView() throws BadInput {
        openValley();
        var before = project();
        click("#name-p3");
        type(KeyCode.DELETE);
        assertThat(project().contracts()).hasSize(4);
        assertThat(project().variants().get("realistic-capture").changes()).isEmpty();
        assertThat(priceTags()).hasSize(4);
        click("#show-data");
        click("#tab-prices");
        assertThat(lookup("#price-table").queryTableView().getItems()).hasSize(2);

        click("#undo");

        assertThat(project()).isEqualTo(before);
        assertThat(lookup("#price-table").queryTableView().getItems()).hasSize(3);
        click("#show-design");
        assertThat(priceTags()).hasSize(6);
        assertThat(lookup("#node-p3-capture").tryQuery()).isPresent();
    }

    @Test
    void fileOfANewerFormatIsRefusedAndUntouchedByASave() throws BadInput, IOException {
        openValley();
        String text = "{\"format\": 99, \"hologram\": true}";
        var newer = Files.writeString(folder.resolve("newer.entente"), text);
        interact(() -> window.open(newer));
        await(".problem");
        assertThat(textOf(".problem")).contains("it has format 99", "newer Entente");
        click("Close");

        click("#save");

        assertThat(newer).hasContent(text);
        assertThat(project().about().name()).isEqualTo("Hydrogen valley");
    }

    @Test
    void truncatedLastFileIsExplainedAtTheStartAndItsBackupOffered() throws BadInput, IOException {
        var file = openValley();
        var first = project();
        ProjectFile.save(file, first.with("p1-c1", Link.PRICE, new Value.Amount(9)));
        Files.writeString(file, Files.readString(file).substring(0, 500));
        interact(() -> {
            stop();
            start(stage);
        });

        await("This file is damaged. Click to see why, and to open its backup.");
        click("#recent-test-entente");
        await(".problem");
        assertThat(textOf(".problem")).contains("the file ends too soon");
        click("Open the backup");
        await("#node-p1-tank");

        assertThat(project().asksTheSameAs(first)).isTrue();
        assertThat(textOf("#standing")).contains("test.entente", "edited");
    }

    @Test
    void impossibleSolveAfterAGoodOneMarksTheChartsOutOfDate() throws BadInput {
        var file =
                open(Markets.twoSellers("leximin").set("clean-plant", "limit=2").project());
        click("#solve");
        await("#verdict");
        click("#show-design");
        click("#node-dirty-plant");
        fill("#field-limit", "1");
        click("#solve");
        await("#failure");

        assertThat(wordsIn("#failure")).anyMatch(words -> words.contains("lacks up to 7 kg/h of hydrogen"));
        assertThat(wordsIn("#stale")).contains("This result is out of date");
        assertThat(lookup("#satisfaction-bars").tryQuery()).isPresent();
        click("#save");
        assertThat(entente.testing.Command.run("solve", file.toString()).status())
                .isEqualTo(3);
    }
}
