package entente.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.component.Carrier;
import entente.project.component.ComponentKind;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Size;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Kind;
import entente.tools.samples.HydrogenValley;
import entente.ui.state.AppState;
import java.util.HashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SheetsTest {
    private final AppState app = new AppState();

    @BeforeEach
    void open() {
        app.document().open(HydrogenValley.project(24));
    }

    private SheetEdits table(Kind kind) {
        return new SheetEdits(app, () -> new ElementSheet(app.document().state(), kind));
    }

    private SheetEdits prices() {
        return new SheetEdits(
                app, () -> new PriceSheet(app.document().state(), app.project().get("hydrogen", Carrier.class)));
    }

    private SheetEdits solar() {
        return new SheetEdits(
                app, () -> new SeriesSheet(app.project(), app.project().series().get("pv"), new HashMap<>()));
    }

    private static SheetEdits.Block at(int row, int column) {
        return new SheetEdits.Block(row, column, row, column);
    }

    private static String copyAll(SheetEdits edits) {
        var sheet = edits.sheet().get();
        return edits.copy(
                new SheetEdits.Block(0, 0, sheet.rows() - 1, sheet.headings().size() - 1), true);
    }

    private String notice() {
        return app.noticeProperty().get().orElseThrow().text;
    }

    private double[] solarValues() {
        return app.project().series().get("pv").values().stream().toArray();
    }

    @Test
    void everyTableIsPastedBackUnchanged() {
        var before = app.project();
        Stream.concat(
                        Stream.<Kind>of(
                                        Actor.KIND,
                                        Link.KIND,
                                        Carrier.KIND,
                                        ComponentKind.SOURCE,
                                        ComponentKind.STORAGE)
                                .map(this::table),
                        Stream.of(prices(), solar()))
                .forEach(edits -> {
                    edits.paste(copyAll(edits), at(0, 0));
                    assertThat(notice()).endsWith("cells were pasted.");
                });

        assertThat(app.project()).isEqualTo(before);
    }

    @Test
    void tableEditedInASpreadsheetComesBack() {
        var converters = table(ComponentKind.CONVERTER);
        converters.paste(copyAll(converters).replace("600000", "450 000,5").replace("\n", "\r\n"), at(0, 0));

        assertThat(app.project().all(Converter.class))
                .extracting(each -> each.values().number(Size.CAPEX))
                .containsExactly(450_000.5, 450_000.5, 0.0);
    }

    @Test
    void nameThatLooksLikeAFormulaStaysText() {
        var actors = table(Actor.KIND);
        actors.fill("", at(0, 0), "=SUM(A1)\t\"x\"");
        String copied = actors.copy(at(0, 0), false);
        actors.paste(copied, at(1, 0));

        assertThat(copied).startsWith("\"'=SUM");
        assertThat(app.project().actors().get(1).name()).isEqualTo("=SUM(A1)\t\"x\"");
    }

    @Test
    void blockThatDoesNotFitIsRefusedWhole() {
        var before = app.project();
        prices().paste("1\t2\n3\t4", at(2, 1));
        assertThat(notice()).contains("Nothing was pasted", "2 by 2", "1 by 2");
        prices().paste("Reformer\t1\t2", at(0, 0));
        assertThat(notice()).contains("“Reformer” where the table has the seller “Solar electrolysis”");

        assertThat(app.project()).isEqualTo(before);
    }

    @Test
    void onePriceFillsTheSelectionAndClearingEndsAContract() {
        prices().paste("7", new SheetEdits.Block(0, 0, 2, 1));
        prices().fill("", at(0, 2), "");

        assertThat(app.project().contracts())
                .extracting(Contract::listedPrice)
                .containsExactly(7.0, 7.0, 7.0, 11.4, 7.6);
    }

    @Test
    void pastedColumnLengthensASeriesAndItsGapsShiftNothing() {
        solar().paste("Output in MW\n1\n\n3\n", at(23, 0));

        assertThat(solarValues()).hasSize(26).endsWith(1, Double.NaN, 3);
        assertThat(notice()).contains("1 is marked in red");

        solar().fill("", new SheetEdits.Block(24, 1, 25, 1), "");
        assertThat(solarValues()).hasSize(24);
    }

    @Test
    void missingFirstValueIsNoHeading() {
        solar().paste("missing\n2", at(0, 1));

        assertThat(notice()).contains("“missing” was taken as a heading");
    }

    @Test
    void valuesWithOtherTimesAreRefused() {
        solar().paste("2022-01-01 01:00\t5\n2022-01-01 02:00\t6", at(0, 0));
        assertThat(notice()).contains("where the series has the time 2022-01-01 00:00");

        solar().paste("2022-01-01 01:00\t5\n2022-01-01 02:00\t6", at(1, 0));
        assertThat(solarValues()).startsWith(0, 5, 6);
    }

    @Test
    void rowsSortedInASpreadsheetGoToTheElementsThatTheyName() {
        var demands = table(ComponentKind.DEMAND);
        var lines = copyAll(demands).lines().toList();
        demands.paste(lines.get(2).replace("6.25", "7") + "\n" + lines.get(1), at(0, 0));

        assertThat(app.project().all(Demand.class)).extracting(Demand::owner).containsExactly("c1", "c2");
        assertThat(app.project().get("c2-demand", Demand.class).values().number(Demand.DEMAND))
                .isEqualTo(7);

        table(Actor.KIND).paste("Newcomer\nSolar electrolysis", at(0, 0));
        assertThat(notice()).startsWith("Nothing was pasted");
    }

    @Test
    void unitInAPastedHeadingIsConvertedOrRefused() {
        solar().paste("Puissance (kW)\n80,5\n1500", at(0, 1));
        assertThat(solarValues()).startsWith(0.0805, 1.5);
        assertThat(notice()).contains("22 older values");
        assertThat(app.project().series().get("pv").source())
                .startsWith("Synthetic")
                .endsWith("Then edited.");

        solar().paste("Prix [€/MWh]\n80\n90", at(0, 1));
        assertThat(notice()).startsWith("Nothing was pasted").contains("€/MWh");
    }
}
