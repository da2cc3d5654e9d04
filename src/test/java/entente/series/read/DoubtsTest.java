package entente.series.read;

import static org.assertj.core.api.Assertions.assertThat;

import entente.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a file is unclear or damaged, the command names the cause, and the option settles it. */
class DoubtsTest {
    @TempDir
    Path folder;

    /** A slash between blanks stands for a line end. */
    private Command series(String text, String options) throws IOException {
        var file = Files.writeString(folder.resolve("data.csv"), text.replace(" / ", "\n"));
        return Command.run(Stream.concat(
                        Stream.of("series", file, "--json"),
                        Pattern.compile(" ").splitAsStream(options).filter(word -> !word.isEmpty()))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time (UTC),v / 03/04/2022 00:00,1 / 03/04/2022 01:00,2 | day or its month first | --date-order month-first | 2022-03-04T00:00Z | 3
            time (UTC),v / 01/02/2022,1 / 01/03/2022,2 / 01/04/2022,3 | day or its month first | --date-order day-first | 2022-02-01T00:00Z | 6
            a;v / x;1,000 / y;2,500 | a decimal mark or a thousands mark | --decimal point | | 3500
            a;v / x;1.000 / y;2.500 | a decimal mark or a thousands mark | --decimal comma | | 3500
            12,5 / 13,25 / 14,5 | one number with a decimal comma, or two | --separator none | | 40.25
            time,v / 2022-06-01 00:00,1 / 2022-06-01 01:00,2 | has no time zone | --zone Europe/Paris | 2022-05-31T22:00Z | 3
            time,area,v / 2022-06-01T00:00Z,N,1 / 2022-06-01T00:00Z,S,1 / 2022-06-01T01:00Z,N,2 / 2022-06-01T01:00Z,S,5 | told apart by the column “area” | --where area=S | 2022-06-01T00:00Z | 6
            hour,area,v / 1,N,1 / 2,N,1 / 3,N,1 / 1,S,2 / 2,S,2 / 3,S,2 | told apart by the column “area” | --where area=S | | 6
            time,v / 2022-06-01T00:00Z,1 / 2022-06-01T00:00Z,3 / 2022-06-01T01:00Z,2 | the time of another | --repeats mean | 2022-06-01T00:00Z | 4
            time (CET),v / 2022-03-27 01:00,1 / 2022-03-27 02:00,2 / 2022-03-27 03:00,4 | its zone is UTC+01:00 | --skipped-hour drop | 2022-03-27T00:00Z | 5
            date (UTC),hour,v / 2022-06-01,1,1 / 2022-06-01,2,2 | neither a 0 nor a 24 | --stamps end | 2022-06-01T00:00Z | 3
            Hours in LST / time,v / 2022-06-01 00:00,1 / 2022-06-01 01:00,2 | local solar time | --zone UTC+1 | 2022-05-31T23:00Z | 3
            time,v / 2022-W05-1 3h,1 / 2022-W05-1 4h,2 | a form that Entente does not know | --time-column none | | 3
            """)
    void aDoubtNamesItsCauseAndItsOption(String text, String cause, String option, String start, double sum)
            throws IOException {
        var asked = series(text, "");
        var settled = series(text, option);

        assertThat(asked.status()).isEqualTo(2);
        assertThat(asked.err()).contains(cause, option);
        assertThat(settled.json().path("sum").asDouble()).as(settled.err()).isEqualTo(sum);
        assertThat(settled.json().path("start").textValue()).isEqualTo(start);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            v / 1 / 2 / 3x / 4 | | (line 4): the column “v” has “3x”
            v / 1 / 2 / 3x | | (line 4): the column “v” has “3x”
            a;v / x;1.5 / y;2.5 / z;2,25 | | (line 4): the column “v” has “2,25”, whose decimal mark
            time,v / 2022-01-01T00:00Z,1,5 / 2022-01-01T01:00Z,2,5 | | (line 2): this row has 3 cells
            time,v / 2022-01-01T00:00Z,1 / 2022-02-30T01:00Z,2 / 2022-01-01T02:00Z,2 | | (line 3): “2022-02-30T01:00Z” is not a time
            time,v / 2022-01-01T00:00Z,1 / 2022-01-01T01:00Z,2 / 2O22-01-01T02:00Z,2 | | (line 4): “2O22-01-01T02:00Z” is not a time
            time,v / 2022-01-01T00:00Z,1 / 2022-01-01T01:00Z,1 / 2022-01-01T02:00Z,1 / 2022-01-01T03:00Z,1 / 2022-01-01T04:20Z,2 | | (line 6): “2022-01-01T04:20Z” does not fit
            time,v / 2022-01-01T00:00Z,1 / 2022-01-01T01:00Z,1 / 2022-01-01T02:00Z,1 / 9022-01-01T03:00Z,1 | | (line 5): “9022-01-01T03:00Z” is too far
            time,v / 2022-01-01T00:00Z,1 / 2022-01-01T01:00Z,1 / time,w / 2022-01-01T02:00Z,1 | | (line 4): another table starts here
            a,v / x,1 / y,1 / y,1 / y,"2 / z,3 / w,4 | | quotation mark that is never closed
            {"prices": [1, 2]} | | this is no table
            date (UTC);hour;v / NaN;0;1 / 20220613;1;2 / 20220613;2;2 | | (line 2): “NaN 0” is not a time
            300,20220613,1.5,2.5 / 300,20220614,1.5,2.5 | --column 3 | “20220613” looks like a time
            just words | | no rows of data
            a,price / 1,2 | --column prise | Did you mean “price”
            p [MW],p [kg] / 1,2 | --column p | fits several columns
            v / 1 | --zone Mars | such as Europe/Paris
            a,v / N,1 / S,2 | --where a=W | no row has “W” under “a”
            """)
    void damageIsNamedWithItsPlace(String text, String options, String message) throws IOException {
        var run = series(text, options == null ? "" : options);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time zone: UTC / time,v / 2022-06-01 00:00,1 / 2022-06-01 01:00,2 | --zone UTC+2 | 2022-05-31T22:00Z | the zone that was given
            # time in UTC / time,v / 2022-06-01 00:00,1 / 2022-06-01 01:00,2 | --zone UTC+2 | 2022-06-01T00:00Z | The file states its zone
            UTC offset: +01:00 / time,v / 2022-06-01 00:00,1 / 2022-06-01 01:00,2 | | 2022-05-31T23:00Z | gives the zone, UTC+01:00
            time,v / 2022-06-01T08:00+02:00,1 / 2022-06-01T16:00+02:00,2 / 2022-06-02T00:00+02:00,2 | | 2022-06-01T06:00Z | may be the end of its step
            date,v / 7,1 / 9,2 | --column v | | taken by position
            date,v / 7,1 / 9,2 | | | taken by position
            """)
    void aGuessIsSaidInTheNotes(String text, String options, String start, String note) throws IOException {
        var run = series(text, options == null ? "" : options);

        assertThat(run.json().path("notes").toString()).as(run.err()).contains(note);
        assertThat(run.json().path("start").textValue()).isEqualTo(start);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void flagsAreNoTimes() throws IOException {
        assertThat(series("flags,v / ?9?9E0?9,1 / ?9?9E0?9,2", "")
                        .json()
                        .path("sum")
                        .asDouble())
                .isEqualTo(3);
    }

    @Test
    void aWideRowOfTotalsIsOneLine() throws IOException {
        String hours =
                IntStream.rangeClosed(1, 24).mapToObj(hour -> ";H" + hour).collect(Collectors.joining());

        var run = series("Date (UTC)" + hours + " / 2022-06-01" + ";1".repeat(24) + " / Total" + ";1".repeat(24), "");

        assertThat(run.json().path("notes").toString()).contains("One line above or below");
    }

    @Test
    void withoutAColumnTheColumnsAreListed() throws IOException {
        assertThat(series("time,a [MW],note,b / 2022-01-01 00:00,1,x,2", "")
                        .json()
                        .path("columns")
                        .toString())
                .isEqualTo("[\"a [MW]\",\"b\"]");
    }
}
