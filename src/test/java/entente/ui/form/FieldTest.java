package entente.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import entente.present.form.Field;
import entente.present.table.ValueWords;
import entente.project.Project;
import entente.project.component.Capture;
import entente.project.component.Converter;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FieldTest {
    private final Project project = new Sketch(HydrogenValley.project(24))
            .set("horizon", "time_zone=Europe/Paris")
            .project();

    private Field field(String id, Parameter parameter) {
        return new Field(project, project.get(id, Element.class), parameter);
    }

    @Test
    void everyOptionHasWordsThatAreReadBackAsIt() {
        for (var element : project.elements().values()) {
            for (var parameter : element.kind().parameters()) {
                var field = new Field(project, element, parameter);
                field.options()
                        .forEach(option ->
                                assertThat(field.read(field.text(option, '.'))).isEqualTo(option));
            }
        }
    }

    @Test
    void numbersAreConvertedFromTheUnitTheyComeWith() {
        assertThat(field("p1-electrolyser", Size.CAPEX).read("750 €/kW")).isEqualTo(new Value.Amount(750_000));
        assertThat(field("p1-c1", Link.PRICE).read("5,50 €")).isEqualTo(new Value.Amount(5.5));
        assertThat(field("horizon", Horizon.STEP_MINUTES).read("2 h")).isEqualTo(new Value.Amount(120));
        assertThat(field("p1-c1", Link.PRICE).read("5 $")).isEqualTo(new Value.Word("5 $"));
    }

    @Test
    void shareIsAPercentageAndABareNinetyIsFlagged() {
        var rate = field("p3-capture", Capture.MAX_RATE);

        assertThat(rate.text()).isEqualTo("100 %");
        assertThat(rate.read("57 %")).isEqualTo(rate.read("0.57"));
        assertThat(rate.text(rate.read("0.57"), '.')).isEqualTo("57 %");
        assertThat(rate.fault(rate.read("90")).orElseThrow()).contains("1 is 100 %");
    }

    @Test
    void longNumberIsGroupedAndCanBeEditedSo() {
        var capex = field("p1-electrolyser", Size.CAPEX);

        assertThat(capex.text()).isEqualTo("600\u202f000");
        assertThat(capex.read("650\u202f000")).isEqualTo(new Value.Amount(650_000));
        assertThat(new Field(project, capex.element().with(Size.CAPEX, new Value.Amount(-1234567.12345)), Size.CAPEX)
                        .text())
                .isEqualTo("-1\u202f234\u202f567.12345");
    }

    @Test
    void timeIsThatOfTheProjectsZone() {
        var start = field("horizon", Horizon.START);

        assertThat(start.text()).isEqualTo("2022-01-01 01:00");
        assertThat(start.read("2022-07-01")).isEqualTo(new Value.Word("2022-06-30T22:00:00Z"));
        assertThat(ValueWords.time(project, Instant.parse("2022-10-30T01:00:00Z")))
                .isEqualTo("2022-10-30T01:00:00Z");
    }

    @Test
    void ratiosGoByCarrierName() {
        var inputs = field("p3-reformer", Converter.OTHER_INPUTS);
        var value = inputs.read("electricity: 20 kWh/MWh");

        assertThat(value).isEqualTo(new Value.Ratios(Map.of("electricity", 0.02)));
        assertThat(inputs.text(value, '.')).isEqualTo("Electricity: 0.02 MWh/MWh");
    }

    @Test
    void onlySeriesOfAFittingUnitAreOffered() {
        var price = field("grid", Source.PRICE);

        assertThat(price.options()).containsExactly(new Value.SeriesRef("grid_price"));
        assertThat(price.fault(price.read("Solar output")).orElseThrow()).contains("€/MWh");
    }
}
