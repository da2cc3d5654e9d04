package entente.ui.importing;

import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.series.Column;
import entente.series.Reading;
import entente.series.Topic;
import entente.series.read.DataFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a draft would do.
 *
 * @param file empty where not even its headings could be read
 * @param reading of the column that is shown
 * @param fitted the same as it would be in the project
 * @param obstacle the first thing in the way, in any column that is taken or shown
 * @param project with all the columns that are taken; empty while there are none, or one cannot be
 * @param series the ids of the series that they become
 */
record Outcome(
        Optional<DataFile> file,
        Map<Column, Pick> columns,
        Optional<Column> shown,
        Optional<Reading> reading,
        Optional<Series> fitted,
        Horizon horizon,
        List<String> notes,
        Optional<BadInput> obstacle,
        Optional<Project> project,
        List<String> series) {

    Map<Topic, String> understood() {
        return reading.map(Reading::understood)
                .or(() -> file.map(DataFile::understood))
                .orElse(Map.of());
    }
}
