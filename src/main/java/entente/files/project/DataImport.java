package entente.files.project;

import entente.project.Project;
import entente.series.Choices;
import entente.series.Scaling;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Replaces series of a project by columns of data files, as {@code --data} does.
 *
 * @param taken by a series' id, the heading of its column, where that is not the id itself
 * @param scalings by a series' id
 * @param units by a series' id, the unit of its column, in place of any that the file gives
 */
public record DataImport(
        List<Path> files,
        Choices choices,
        Map<String, String> taken,
        Map<String, Scaling> scalings,
        Map<String, String> units) {
    public DataImport(List<Path> files, Choices choices, Map<String, String> taken, Map<String, Scaling> scalings) {
        this(files, choices, taken, scalings, Map.of());
    }

    public static DataImport of(List<Path> files) {
        return new DataImport(files, Choices.NONE, Map.of(), Map.of());
    }

    /** What was done to a file comes back as warnings. */
    public Loaded applyTo(Project project) {
        return new SeriesReplacement(this, project).all();
    }
}
