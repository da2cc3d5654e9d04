package entente.project;

import static org.assertj.core.api.Assertions.assertThat;

import entente.present.form.Field;
import entente.project.component.Converter;
import entente.project.parameter.Element;
import entente.tools.samples.Sketch;
import entente.ui.state.Document;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedValuesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1800*0.7 | EUR/kW | 1260",
                "1 800 × 0,7 €/kW | EUR/MW | 1260000",
                "(40 + 12,5) / 2 | EUR/MWh | 26.25",
                "=60-80 | EUR | -20",
                "2+3*4 | '' | 14",
                "1800 * 70 % | EUR | 1260",
                "50 kWh/kg | kg/MWh | 20",
                "53 kWh/kg | kg/MWh | 18.8679",
                "100/2 kWh/kg | kg/MWh | 20"
            })
    void sumsAndInverseUnitsAreWorkedOut(String typed, String unit, double expected) {
        assertThat(TypedValues.number(typed, unit)).hasValue(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"60-80", "60 - 80 €/MWh", "1/0", "2*", "(2+3", "100 + 10 %", "70 %", "1,000*2", "0 MWh/€", "2**3"
            })
    void whatCouldBeMisreadIsNoNumber(String typed) {
        assertThat(TypedValues.number(typed, "EUR/MWh")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"4 weeks, 60, 672", "2 jours, 15, 192", "1 year, 60, 8760", "36 h, 120, 18"})
    void aHorizonTakesADuration(String typed, int minutes, int steps) {
        assertThat(Sketch.ofSteps(1)
                        .set("horizon", "step_minutes=" + minutes, "steps=" + typed)
                        .project()
                        .horizon()
                        .steps())
                .isEqualTo(steps);
    }

    @Test
    void aRatioThatWasTypedBeforeItsCarrierIsReadOnceThatExists() {
        var document = new Document();
        document.open(Sketch.ofSteps(1).converter("stack", "power", "h2").project());
        document.edit("", now -> {
            var field = new Field(now, now.get("stack", Element.class), Converter.OTHER_OUTPUTS);
            return field.with(field.read("Steam: 0.17"));
        });

        document.edit(
                "",
                now -> new Sketch(now)
                        .carrier("steam", "name=Steam", "unit=MWh")
                        .project());

        assertThat(document.project().get("stack", Converter.class).values().ratios(Converter.OTHER_OUTPUTS))
                .containsExactly(Map.entry("steam", 0.17));
    }

    @Test
    void aBuyerOfAnotherCarrierIsToldWhichOneItsPriceIsCountedIn() {
        var errors = Sketch.ofSteps(1)
                .carrier("steam", "unit=MWh")
                .source("boiler", "steam")
                .actor("town", "objective=average-price", "carrier=h2")
                .demand("load", "steam", "owner=town", "demand=1")
                .link("boiler", "load")
                .errors();

        assertThat(errors).singleElement().asString().contains("town.carrier", "it demands steam");
    }
}
