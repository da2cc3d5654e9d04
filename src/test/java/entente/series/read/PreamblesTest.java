package entente.series.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Metadata and headings that hold numbers are no data. */
class PreamblesTest extends DataFileTestBase {
    private static final String WEATHER_PREAMBLE =
            "LOCATION,Town,-,XXX,Invented,000001,20.0,75.0,5.5,10.0 / DESIGN CONDITIONS,1,Invented,,Heating"
                    + ",1.5".repeat(40) + " / GROUND TEMPERATURES,3,.5,,," + ",5.25".repeat(44)
                    + " / COMMENTS 1,invented / ";

    private static String weatherRow(int hour, int minute, String radiation) {
        return "1999,1,1,%d,%d,A7A7*0E8,4.0,1.5,80,100000,0,1400,280,%s".formatted(hour, minute, radiation)
                + ",0".repeat(21);
    }

    @Test
    void aRowOfHeightsUnderTheUnitsIsAHeading() throws IOException {
        String table =
                "1,town,XX,land,2020,40.5,-99.5,Not Available,1,6 / Invented wind data / Temperature,Pressure,Speed,Direction / C,atm,m/s,Degrees / 100,100,100,100"
                        + rows(1, 6, "5.5,0.9,%d.5,180.5"::formatted);
        assertRead(series(table, "--column", "Speed"), null, 6, 24);
        assertRead(series(table, "--column", "Speed", "--heading-line", "3"), null, 6, 24);
        assertRead(series(table, "--column", "Speed", "--data-line", "5"), null, 7, 124);
    }

    @Test
    void heightsTellColumnsOfOneNameApart() throws IOException {
        var run = series(
                "Speed,Direction,Speed,Direction / m/s,deg,m/s,deg / 80,80,120,120"
                        + rows(1, 6, "1.5,180,%d.5,190"::formatted),
                "--column",
                "Speed 120");
        assertRead(run, null, 6, 24);
        assertThat(run.json().path("unit").asText()).isEqualTo("m/s");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hour,2021,2022", "hour,price,price / height,10,2022"})
    void numbersBesideAWordAreHeadings(String headings) throws IOException {
        assertRead(series(headings + rows(1, 6, "%d,1.5,2.5"::formatted), "--column", "3"), null, 6, 15);
    }

    @Test
    void wholeNumbersUnlikeTheRestAreAskedAbout() throws IOException {
        String table = "North,South / 80,120" + rows(1, 6, "1.5,%d.5"::formatted);
        assertAsked(series(table, "--column", "South"), "line 2", "--data-line 3 or --data-line 2");
        assertRead(series(table, "--column", "South", "--data-line", "3"), null, 6, 24);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Origin,Site,Town,Region,Land,North,East,Time Zone,Height,A,B,C / Invented,17,-,-,-,40.5,-99.5,-6,300,text,text,text",
                "17,40.5,-99.5,-6,300,1,2,3,4,5,6,7,8,9",
                "a,b,c,d,e,f,g / 1,2,3,4,5,6,7",
                "Site,17,40.5,-99.5,300,1,2,3,4 / Limits,1,2,3,4,5,6,7,8,9,10 / Note,one,two,three,four,five,six,seven"
            })
    void wideMetadataIsNoPartOfTheTable(String preamble) throws IOException {
        assertRead(
                series(
                        preamble + " / Year,Month,Day,Hour,Minute,GHI,Wind Speed"
                                + rows(0, 23, "2021,6,1,%1$d,30,%1$d,2.5"::formatted),
                        "--column",
                        "GHI",
                        "--zone",
                        "UTC-6"),
                "2021-06-01T06:00Z",
                24,
                276);
    }

    @Test
    void aWeatherFileHasItsZoneItsHeadingsAndItsMissingValues() throws IOException {
        String table = WEATHER_PREAMBLE + "DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31"
                + rows(1, 24, i -> weatherRow(i, 60, i == 12 ? "9999" : "10"));
        var run = series(table, "--column", "Global horizontal radiation");
        assertRead(run, "1998-12-31T18:30Z", 23, 230);
        assertThat(run.json().path("missing").asInt()).isOne();
        assertRead(series(table, "--column", "14", "--zone", "UTC+1"), "1998-12-31T23:00Z", 23, 230);
    }

    @ParameterizedTest
    @CsvSource({"Speed / m/s / 100, %d.5, 4", "2021;2022, %d.5;1.5, 2"})
    void aLoneHeightOrARowOfYearsIsAskedAbout(String headings, String row, String line) throws IOException {
        String table = headings + rows(1, 6, row::formatted);
        assertAsked(series(table, "--column", "1"), "--data-line " + line);
        assertRead(series(table, "--column", "1", "--data-line", line), null, 6, 24);
    }

    @Test
    void aWeatherFileMayHaveSeveralRowsAnHour() throws IOException {
        assertRead(
                series(
                        WEATHER_PREAMBLE + "DATA PERIODS,1,2,Data,Sunday, 1/ 1,12/31"
                                + rows(2, 9, i -> weatherRow(i / 2, 30 + i % 2 * 30, "10")),
                        "--column",
                        "14"),
                "1998-12-31T18:30Z",
                8,
                80);
    }

    @Test
    void blanksAfterTheCommasChangeNothing() throws IOException {
        assertRead(
                series(
                        "Year, Month, Day, Hour, Wind Speed" + rows(0, 23, "2021, 6, 1, %d, 2.5"::formatted),
                        "--zone",
                        "UTC"),
                "2021-06-01T00:00Z",
                24,
                60);
    }

    @ParameterizedTest
    @CsvSource({"0, about 5, line 2", "0, inf, line 2", "3, 5y, line 5"})
    void aSlipInTheFirstOrLastRowIsNoTitleOrFooter(int row, String cell, String place) throws IOException {
        assertAsked(series("time,v" + rows(0, 3, i -> hour(i) + "," + (i == row ? cell : "1"))), place, "not a number");
    }
}
