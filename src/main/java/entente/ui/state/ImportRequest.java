package entente.ui.state;

import entente.project.parameter.Parameter;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The user wants to bring a data file in.
 *
 * @param file empty where it is still to be chosen
 * @param element the id of the component or link that it is for
 */
public record ImportRequest(Optional<Path> file, Optional<String> element, Optional<Parameter> parameter) {
    public static final ImportRequest ANY = new ImportRequest(Optional.empty(), Optional.empty(), Optional.empty());
}
