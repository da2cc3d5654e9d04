package entente.series.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.series.Choices;
import entente.series.Topic;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a column's numbers mean: their unit, codes for missing values, and a meter's readings. */
class AmountsTest extends DataFileTestBase {
    private Path twoHours(String headings, String cells) throws IOException {
        return file("data.csv", "time," + headings + rows(0, 1, i -> hour(i) + "," + cells));
    }

    @ParameterizedTest
    @CsvSource({
        "Usage (therms), 2.9307107",
        "Usage therms, 2.9307107",
        "Usage (MMBtu), 29.307107",
        "Usage_Dth, 29.307107",
        "Usage (GJ), 27.7777778"
    })
    void unitsOfHeatAreConverted(String heading, double megawatts) throws IOException, BadInput {
        assertThat(over(load(2, "pv", "2", Choices.NONE, twoHours(heading, "100")), "pv", "MW"))
                .containsExactly(new double[] {megawatts, megawatts}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Preis (ct/kWh)",
                "ct/kWh",
                "preis_ct_kwh",
                "Preis in Ct./kWh",
                "Preis [Cent/kWh]",
                "Prix (c€/kWh)",
                "Prix (cts €/kWh)",
                "Prijs (eurocent per kWh)",
                "Hinta snt/kWh",
                "Price (c/kWh)",
                "Price (cents/kWh)"
            })
    void centsAreConverted(String heading) throws IOException, BadInput {
        assertThat(over(load(2, "grid_price", "2", Choices.NONE, twoHours(heading, "7.5")), "grid_price", "EUR/MWh"))
                .containsExactly(new double[] {75, 75}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
Usage (sacks) | 100 | sacks
Usage in sacks | 100 | sacks
Usage (CCF) | 100 | CCF
Usage_m3 | 100 | m3
Usage sacks/h | 100 | sacks/h
Usage,Unit | 100,sacks | sacks
Usage / Unit,sacks | 100 | sacks
Usage,a,b / ,sacks,MW,MW | 100,1,1 | sacks
Price (p/kWh) | 100 | p/kWh
""")
    void aUnitThatCannotBeConvertedIsAskedFor(String headings, String cells, String unit) throws IOException {
        assertThatThrownBy(load(2, "pv", "2", Choices.NONE, twoHours(headings, cells))::sound)
                .hasMessageContainingAll("“" + unit + "”", "--unit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Auction (DE-LU)", "Spot (DK1)", "Price (France)", "Price (forecast)", "Price (2022)"})
    void aPlaceOrAQualifierIsNoUnit(String heading) throws IOException, BadInput {
        assertThat(over(load(2, "grid_price", "2", Choices.NONE, twoHours(heading, "75")), "grid_price", "EUR/MWh"))
                .containsOnly(75);
    }

    @Test
    void rowsInSeveralUnitsAreAskedAbout() throws IOException {
        assertAsked(series("v;unit / 1;kW / 2;MW / 3;kW"), "several units", "--where unit=kW");
    }

    @ParameterizedTest
    @CsvSource({"9999, 9999", "9999.0, 9999", "999.9, 999.9", "99.9, 99.9", "-99, -99", "-9900, -9900"})
    void aCodeFarFromTheOtherNumbersIsAskedAbout(String cell, String code) throws IOException {
        String table = "v" + rows(1, 14, i -> i == 5 ? cell : "2.5");
        assertAsked(series(table), "line 6", "--missing " + code + " or --missing none");
        assertRead(series(table, "--missing", code), null, 13, 32.5);
        assertRead(series(table, "--missing", "none"), null, 14, 32.5 + Double.parseDouble(code));
    }

    @ParameterizedTest
    @ValueSource(strings = {"# Missing values are coded as 9999", "# Fehlwert: 9999", "# 9999 = missing"})
    void aRemarkNamesTheCode(String remark) throws IOException {
        assertRead(series(remark + " / v / 5000 / 9999 / 6000"), null, 2, 11_000);
    }

    @Test
    void ninesAmongNumbersOfTheirSizeAreNumbers() throws IOException {
        assertRead(series("v / 800 / 999 / 700"), null, 3, 2499);
    }

    @ParameterizedTest
    @CsvSource({"99985, 5, 10", "5000, 4, 4", "5000, 0, 0", "5000, 3000, 0"})
    void aMeterRollsOverOrIsResetOrReplaced(int third, int fifth, double acrossTheFall) throws IOException, BadInput {
        var file = file(
                "meter.csv",
                "time,v (MWh)"
                        + rows(0, 20, i -> hour(i) + "," + (i < 4 ? third + 10 * (i - 2) : fifth + 10 * (i - 4))));
        var readings = Choices.NONE.with(Topic.AMOUNTS, "cumulative");
        assertThatThrownBy(load(6, "pv", "v", Choices.NONE, file)::sound)
                .hasMessageContainingAll("reset", "--amounts cumulative");
        assertThat(load(6, "pv", "v", readings, file).problems().stream().anyMatch(Problem::isError))
                .as("an unknown amount is a gap")
                .isEqualTo(acrossTheFall == 0);
        assertThat(over(load(6, "pv", "v", readings.with(Topic.GAPS, "zero"), file), "pv", "MW"))
                .containsExactly(10, 10, 10, acrossTheFall, 10, 10);
    }

    @Test
    void aMeterThatFailsToAnswerLeavesAGap() throws IOException {
        var run = series(
                "time,Meter reading (kWh)" + rows(0, 8, i -> hour(i) + "," + (i == 4 ? 0 : 5000 + 10 * i)),
                "--amounts",
                "cumulative");
        assertRead(run, "2022-01-01T00:00Z", 6, 60);
    }

    @Test
    void aCounterThatStartsEachDayAgainKeepsEveryAmount() throws IOException {
        String table = "period end,Energy today (kWh)" + rows(1, 72, i -> hour(i) + "," + 4 * ((i - 1) % 24 + 1));
        assertThat(series(table).json().path("notes").toString()).contains("--amounts cumulative");
        assertRead(series(table, "--amounts", "cumulative"), "2022-01-01T00:00Z", 71, 284);
    }
}
