package entente.series.read;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.check.BadInput;
import entente.project.time.Timeline;
import entente.series.Choices;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file's times mean: starts or ends, parts of a date, the doubled hour, and gas days. */
class TimesTest extends DataFileTestBase {
    private static final String MORNING = " / time (UTC),v / 2022-06-13 06:00,1 / 2022-06-13 07:00,2";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Averaging Method: End of Period",
                "# Timestamps mark the end of each interval",
                "All values are hour-ending",
                "Horodate en fin de pas",
                "Les heures indiquent la fin de l’intervalle",
                "Zeitstempel: Intervallende",
                "Der Zeitstempel bezeichnet das Ende des Messintervalls",
                "Marca de tiempo: final del periodo",
                "Tijd is einde van het uur",
                "label: right"
            })
    void aRemarkMakesTheTimesEnds(String remark) throws IOException {
        assertRead(series(remark + MORNING), "2022-06-13T05:00Z", 2, 3);
        assertRead(series(remark + MORNING, "--stamps", "start"), "2022-06-13T06:00Z", 2, 3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "End of period: 13/06/2022",
                "Period end 2022-06-13 08:00",
                "Averaging Method: Beginning of Period",
                "Weekend hours",
                "Front end meter"
            })
    void otherRemarksLeaveThemStarts(String remark) throws IOException {
        assertRead(series(remark + MORNING), "2022-06-13T06:00Z", 2, 3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Radiation is the mean of the preceding hour",
                "Cumul de l’heure précédente",
                "Timestamp convention: end",
                "Means over the 60 minutes before the time",
                "Integration period: end",
                "Times are not the end of the period",
                "Prices at start of hour and volumes at end of hour"
            })
    void aVagueRemarkIsAskedAbout(String remark) throws IOException {
        assertAsked(series(remark + MORNING), "may mark the end", "--stamps end");
        assertRead(series(remark + MORNING, "--stamps", "end"), "2022-06-13T05:00Z", 2, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Endzeit,v", "INTERVALENDTIME_GMT,v", "Eindtijd,v", "time,v / (end),kW", "period_end,v"})
    void aHeadingMakesTheTimesEnds(String headings) throws IOException {
        assertRead(series(headings + " / 2022-06-13T06:00Z,1 / 2022-06-13T07:00Z,2"), "2022-06-13T05:00Z", 2, 3);
    }

    @Test
    void localTimesThatRunToMidnightCastDoubtOnThoseInUtc() throws IOException {
        var midnight = LocalDateTime.of(2021, 6, 13, 0, 0);
        String table = "Time(LST),GHI W/m2,Time(GMT)"
                + rows(1, 24, i -> midnight.plusHours(i) + ",2," + midnight.plusHours(i + 5L));
        assertAsked(series(table), "“Time(LST)”", "--stamps end");
        assertRead(
                series("0,Town,NA,-5,40.5,-75.5,10,Averaging Method: End of Period / " + table, "--column", "2"),
                "2021-06-13T05:00Z",
                24,
                48);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
RG MM DD HH WG | 4 3 %d %d 2 | 2001-03-01T00:00Z
YY MM DD hh mm WG | 22 3 %d %d 0 2 | 2022-03-01T00:00Z
JJJJ MM TT Std WG | 2022 3 %d %d 2 | 2022-03-01T00:00Z
JJ MM AAAA HH WG | %d 3 2022 %d 2 | 2022-03-01T00:00Z
m d h WG | 3 %d %d 2 | 2001-03-01T00:00Z
Jaar Maand Dag Uur WG | 2022 3 %d %d 2 | 2022-03-01T00:00Z
YEAR DOY HR WG | 2022 10%d %d 2 | 2022-04-11T00:00Z
""")
    void shortHeadingsGiveTheDate(String headings, String row, String start) throws IOException {
        assertRead(
                series(
                        headings + rows(0, 47, i -> row.formatted(i / 24 + 1, i % 24 + 1)),
                        "--column",
                        "WG",
                        "--zone",
                        "UTC"),
                start,
                48,
                96);
    }

    @Test
    void aYearAndAMonthAreAMonthlySeries() throws IOException {
        assertRead(series("Year,Month,v / 2022,2,1 / 2022,3,2 / 2022,4,4", "--zone", "UTC"), "2022-02-01T00:00Z", 3, 7);
    }

    @Test
    void aCalendarUnderUnknownHeadingsIsAskedAbout() throws IOException {
        String table = "Vuosi;Kk;Pv;Tunti;Teho" + rows(0, 47, i -> "2022;3;%d;%d;2".formatted(i / 24 + 1, i % 24));
        assertAsked(series(table, "--column", "Teho"), "--time-column \"Vuosi + Kk + Pv + Tunti\"");
        assertRead(
                series(table, "--column", "Teho", "--time-column", "Vuosi + Kk + Pv + Tunti", "--zone", "UTC"),
                "2022-03-01T00:00Z",
                48,
                96);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "02:00 DST",
                "02:00*",
                "02:00 (2)",
                "02:00X",
                "02:00 (Winterzeit)",
                "02:00 bis",
                "2B:00",
                "2:00 AM (DST)"
            })
    void aMarkOnTheDoubledHourIsRead(String marked) throws IOException {
        String table = "Hour Ending,Load (MW) / 11/06/2022 01:00,1 / 11/06/2022 02:00,1 / 11/06/2022 " + marked + ",5"
                + rows(3, 24, "11/06/2022 %02d:00,1"::formatted);
        assertRead(
                series(table, "--zone", "America/Chicago", "--date-order", "month-first"), "2022-11-06T05:00Z", 25, 29);
    }

    @ParameterizedTest
    @ValueSource(strings = {"02X", "2*", "2B"})
    void aMarkOnTheDoubledHoursNumberIsRead(String marked) throws IOException {
        String table = "Date,HE,v / 2022-11-06,1,1 / 2022-11-06,2,1 / 2022-11-06," + marked + ",5"
                + rows(3, 24, "2022-11-06,%d,1"::formatted);
        assertRead(series(table, "--zone", "America/New_York"), "2022-11-06T04:00Z", 25, 29);
    }

    @ParameterizedTest
    @CsvSource({
        "Time Zone, EDT, EST",
        "Clock, EDT, EST",
        "UTC offset, -4, -5",
        "utc_offset, -04:00, -05:00",
        "Offset, -240, -300",
        "tz, -0400, -0500"
    })
    void aColumnGivesEachRowsOffset(String heading, String summer, String winter) throws IOException, BadInput {
        String table =
                "time,%s,v / 2022-11-06 00:00,%2$s,1 / 2022-11-06 01:00,%3$s,4 / 2022-11-06 01:00,%2$s,2 / 2022-11-06 02:00,%3$s,8"
                        .formatted(heading, summer, winter);
        var data = DataFile.open(file("zones.csv", table), Choices.NONE);
        assertRead(series(table), "2022-11-06T04:00Z", 4, 15);
        assertThat(data.read(data.column("v")).held()).isEqualTo(Timeline.of(1, 2, 4, 8));
    }

    @Test
    void aColumnNamesTheZoneOfAllRows() throws IOException {
        assertRead(series("time,zone,v / 2022-06-13 02:00,CET,1 / 2022-06-13 03:00,CET,2"), "2022-06-13T00:00Z", 2, 3);
    }

    @ParameterizedTest
    @CsvSource({
        "Gas day, Europe/Berlin, 2022-06-13T04:00Z",
        "Gastag, CET, 2022-06-13T04:00Z",
        "Journée gazière, Europe/Paris, 2022-06-13T04:00Z",
        "GasDay, Europe/London, 2022-06-13T04:00Z"
    })
    void theNumberedHoursOfAGasDayStartInTheMorning(String heading, String zone, String start) throws IOException {
        assertRead(
                series(heading + ";Hour;v" + rows(1, 24, "2022-06-13;%d;2"::formatted), "--zone", zone), start, 24, 48);
        assertRead(series(heading + ";v / 2022-06-13;1 / 2022-06-14;2", "--zone", zone), start, 2, 3);
    }

    @Test
    void aGasDayElsewhereIsAskedAboutUnlessARemarkGivesItsStart() throws IOException {
        String table = "Gas day;Hour;v" + rows(1, 24, "2022-06-13;%d;2"::formatted);
        assertAsked(series(table, "--zone", "America/Chicago"), "gas days", "--day-start 09:00");
        assertRead(series(table, "--zone", "America/Chicago", "--day-start", "09:00"), "2022-06-13T14:00Z", 24, 48);
        assertRead(series("The gas day starts at 05:00 / " + table, "--zone", "UTC"), "2022-06-13T05:00Z", 24, 48);
    }

    @ParameterizedTest
    @CsvSource({"2022-10-29, 25, 2022-10-29T04:00Z", "2022-03-26, 23, 2022-03-26T05:00Z"})
    void theClocksChangeInSaturdaysGasDay(LocalDate saturday, int hours, String start) throws IOException {
        var run = series(
                "Gastag;Stunde;v" + rows(1, hours, i -> saturday + ";" + i + ";1")
                        + rows(1, 24, i -> saturday.plusDays(1) + ";" + i + ";1"),
                "--zone",
                "CET");
        assertRead(run, start, hours + 24, hours + 24);
        assertThat(run.json().path("missing").asInt()).isZero();
    }

    @Test
    void gasHoursThatAreNumberedByTheClockAreNotMovedAgain() throws IOException {
        assertRead(
                series("Gas day;Hour;v" + rows(6, 29, i -> "2022-06-13;" + i % 24 + ";2"), "--zone", "CET"),
                "2022-06-13T04:00Z",
                24,
                48);
    }

    @Test
    void timesWithOffsetsThatRunToMidnightAreAskedAbout() throws IOException {
        var midnight = OffsetDateTime.parse("2022-06-13T00:00+02:00");
        String table = "Horodate;Valeur" + rows(1, 48, i -> midnight.plusMinutes(30L * i) + ";2");
        assertAsked(series(table), "from one step past midnight", "--stamps end");
        assertRead(series(table, "--stamps", "end"), "2022-06-12T22:00Z", 48, 96);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
Year;Month;Day;Time;v | 2001;3;%d;%d00;2
Month;Day;Hour Ending;v | March;%d;%d;2
MM;DD;HH:MM;v | 3;%d;%02d:00;2
""")
    void anyColumnOfHoursJoinsADateInParts(String headings, String row) throws IOException {
        assertRead(
                series(headings + rows(0, 47, i -> row.formatted(i / 24 + 1, i % 24 + 1)), "--zone", "UTC"),
                "2001-03-01T00:00Z",
                48,
                96);
    }

    @Test
    void anHourIsSplitByItsIntervalsOrMinutes() throws IOException {
        assertRead(
                series(
                        "Date,Hour Ending,Interval,v"
                                + rows(0, 95, i -> "2022-06-13,%d,%d,2".formatted(i / 4 + 1, i % 4 + 1)),
                        "--zone",
                        "UTC"),
                "2022-06-13T00:00Z",
                96,
                192);
        assertRead(
                series(
                        "Date,Hour,Minute,v" + rows(0, 95, i -> "2022-06-13,%d,%d,2".formatted(i / 4, i % 4 * 15)),
                        "--zone",
                        "UTC"),
                "2022-06-13T00:00Z",
                96,
                192);
    }

    @Test
    void aTimeOfDayMayNameItsOffsetInTheDoubledHourAlone() throws IOException {
        String table = "Tag;Zeit;v"
                + Stream.of("01:00", "02:00 MESZ", "02:00", "03:00")
                        .map(time -> " / 30.10.2022;" + time + ";1")
                        .collect(Collectors.joining());
        assertRead(series(table, "--zone", "CET"), "2022-10-29T23:00Z", 4, 4);
    }
}
