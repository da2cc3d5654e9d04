package entente.files.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entente.project.Project;
import entente.project.check.BadInput;
import entente.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A project that was edited by hand or by a script is read, or the cause is named. */
class HandEditedFileTest {
    private static final String PROJECT = """
        {"format": 2,
        "horizon": {"start": "2025-06-01T00:00Z", "steps": 2},
        "carriers": [{"id": "power", "unit": "MWh"}],
        "series": [{"id": "spot", "start": "2025-06-01T00:00Z", "step_minutes": 60, "values": [1, 2]}]}
        """;

    private static Project read(String text) throws BadInput {
        return ProjectReader.read("p.entente", text).sound();
    }

    @Test
    void aFormatWithAPointIsRead() throws BadInput {
        assertThat(read(PROJECT.replace("\"format\": 2", "\"format\": 2.0"))).isEqualTo(read(PROJECT));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-06-01 00:00Z",
                "2025-06-01 02:00:00+02:00",
                "2025-06-01 02:00 +02:00",
                " 2025-06-01 00:00 UTC ",
                "2025-06-01T02:00:00+0200"
            })
    void aTimeMayBeWrittenAsOtherProgramsDo(String time) throws BadInput {
        var project = read(PROJECT.replace("2025-06-01T00:00Z", time));

        assertThat(project.horizon().start()).isEqualTo("2025-06-01T00:00:00Z");
        assertThat(project.series()).isEqualTo(read(PROJECT).series());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {"format"    | // my notes {"format"  | cannot hold comments
        {"format"    | ` # my notes {"format"` | cannot hold comments
        "carriers"   | /* two */ "carriers"   | cannot hold comments
        [1, 2]}]}    | [1, 2]}]} // the end   | cannot hold comments
        {"format"    | Our project: {"format" | text before the project: “Our project:”
        "carriers"   | 'carriers'             | straight double quotation marks
        "power"      | “power”                | straight double quotation marks
        "format": 2, | "format": "2",         | is no format number
        "format": 2, | "format": 1.5,         | is no format number
        "format": 2, | "format": 99.0,        | Open it with a newer Entente
        "format": 2, | ``                     | does not say which format
        """)
    void theCauseIsNamed(String right, String slip, String cause) {
        assertThatThrownBy(() -> read(PROJECT.replace(right, slip))).hasMessageContaining(cause);
    }

    /** The text is broken after the list, so only counting before parsing can give this refusal. */
    @ParameterizedTest
    @CsvSource({"components, '5,000'", "links, '20,000'"})
    void aMillionEntriesAreRefusedBeforeTheyAreParsed(String section, String limit, @TempDir Path folder)
            throws IOException {
        var file = Files.writeString(
                folder.resolve("huge.entente"),
                "{\"format\": 2, \"" + section + "\": [" + "{\"id\": \"a\"},".repeat(999_999) + "{}], broken");

        assertThatThrownBy(() -> ProjectFile.open(file))
                .hasMessageContaining("there are 1,000,000, and the limit is " + limit);
        assertThat(Command.run("solve", file).err()).contains("the limit is " + limit);
    }
}
