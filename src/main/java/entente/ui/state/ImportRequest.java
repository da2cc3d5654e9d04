package entente.ui.state;

import entente.project.parameter.Parameter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The user wants to bring a data file in.
 *
 * @param file empty where it is still to be chosen
 * @param further files that came with the first; those that continue it are joined to it, and the others follow
 * @param element the id of the component or link that it is for
 */
public record ImportRequest(
        Optional<Path> file, Optional<String> element, Optional<Parameter> parameter, List<Path> further) {
    public static final ImportRequest ANY = new ImportRequest(Optional.empty(), Optional.empty(), Optional.empty());

    public ImportRequest(Optional<Path> file, Optional<String> element, Optional<Parameter> parameter) {
        this(file, element, parameter, List.of());
    }

    /** For these files, of which there is at least one. */
    public ImportRequest withFiles(List<Path> files) {
        return new ImportRequest(
                Optional.of(files.get(0)), element, parameter, List.copyOf(files.subList(1, files.size())));
    }
}
