package entente.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.project.parameter.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource({
        "kW, MW, 0.001",
        "MWh/h, MW, 1",
        "€/kWh, EUR/MWh, 1000",
        "gCO2eq/kWh, kg/MWh, 1",
        "t/d, kg/h, 41.66666667",
        "kEUR/(t/h), EUR/(kg/h), 1",
        "%, '', 0.01",
        "h, min, 60",
        "therm, kWh, 29.307107",
        "ct/kWh, EUR/MWh, 10",
        "cent/kWh, USD/MWh, 10",
        "cent/kWh, ct/kWh, 1",
        "p/kWh, GBP/MWh, 10",
        "GBp/kWh, GBP/MWh, 10",
        "öre/kWh, SEK/MWh, 10",
        "NOK/MWh, øre/kWh, 0.1",
        "Rp/kWh, CHF/MWh, 10",
        "Nm3/h, Nm3/d, 24"
    })
    void convertsBetweenUnitsOfOneQuantity(String from, String to, double factor) {
        assertThat(Unit.conversion(from, to).orElseThrow()).isCloseTo(factor, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "MW, MWh",
        "kg, kg/h",
        "USD/MWh, EUR/MWh",
        "mW, MW",
        "p/kWh, EUR/MWh",
        "öre/kWh, EUR/MWh",
        "Nm3/h, kg/h",
        "'', MW",
        "MW/, MW",
        "(MW, MW"
    })
    void refusesOthers(String from, String to) {
        assertThat(Unit.conversion(from, to)).isEmpty();
    }
}
