package entente.tools.benchmark;

import entente.files.project.DataImport;
import entente.files.project.Loaded;
import entente.files.project.Overrides;
import entente.files.project.ProjectReader;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.study.methods.Methods;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options by which a benchmark is given a project of the developer's choice. */
final class ProjectChoice {
    @Parameters(
            arity = "0..1",
            paramLabel = "PROJECT",
            description = "The project file. Default: the hydrogen valley's year.")
    private @Nullable Path file;

    @Option(names = "--data", paramLabel = "FILE", description = "A data file that replaces the project's series.")
    private List<Path> data = new ArrayList<>();

    @Option(names = "--steps", paramLabel = "N", description = "Use only the first steps.")
    private @Nullable Integer steps;

    @Option(names = "--variant", paramLabel = "ID", description = "Use this variant.")
    private @Nullable String variant;

    /** The project, asking for the fair deal. */
    Project fairDeal() throws BadInput {
        var count = steps == null ? OptionalInt.empty() : OptionalInt.of(steps);
        var loaded = file == null ? new Loaded(Workloads.year(), List.of()) : ProjectReader.read(file);
        var project = new Overrides(Optional.ofNullable(variant), List.of(), DataImport.of(data), count)
                .applyTo(loaded)
                .sound();
        return project.with(project.study().asking(Methods.LEXIMIN));
    }
}
