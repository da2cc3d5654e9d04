package entente.exchange;

import entente.exchange.cairn.CairnImport;
import entente.exchange.draft.CsvRows;
import entente.exchange.draft.Imported;
import entente.exchange.draft.StudyFolder;
import entente.exchange.draft.ZippedFolder;
import entente.exchange.pypsa.PypsaImport;
import entente.io.TextFiles;
import entente.project.check.BadInput;
import entente.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Tells which tool a study comes from, and reads it. */
public final class StudyImport {
    private static final String CAIRN_MARK = "componentPERSEEType";

    private StudyImport() {}

    private static boolean endsWith(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /** A file dialog cannot choose a folder, so one of these tables stands for the folder that it lies in. */
    private static boolean isPypsaTable(Path file) {
        return Set.of("network.csv", PypsaImport.BUSES).contains(String.valueOf(file.getFileName()))
                && Files.exists(file.resolveSibling(PypsaImport.BUSES));
    }

    /** Whether this is meant as another tool's study, and not as a project or as a data file. */
    public static boolean recognises(Path source) {
        try {
            return Files.isDirectory(source)
                    || isPypsaTable(source)
                    || endsWith(source, ".nc")
                    || (endsWith(source, ".zip")
                            && ZippedFolder.holding(source, PypsaImport.BUSES).isPresent())
                    || (endsWith(source, ".json")
                            && CsvRows.text("", TextFiles.bytes(source)).contains(CAIRN_MARK));
        } catch (BadInput unreadable) {
            return false;
        }
    }

    /** The series files are those of a Cairn study. */
    public static Imported read(Path source, List<Path> seriesFiles) throws BadInput {
        try {
            if (!Files.exists(source)) {
                throw new BadInput(source.toString(), "", Text.of("file.missing"));
            }
            Path top = isPypsaTable(source)
                    ? Objects.requireNonNull(source.toAbsolutePath().getParent())
                    : source;
            if (!Files.isDirectory(top) && !endsWith(top, ".zip") && !endsWith(top, ".nc")) {
                return CairnImport.read(top, seriesFiles);
            }
            var folder = endsWith(top, ".nc")
                    ? Optional.<StudyFolder>empty()
                    : Files.isDirectory(top)
                            ? Optional.of(StudyFolder.at(top))
                                    .filter(found -> found.names().contains(PypsaImport.BUSES))
                            : ZippedFolder.holding(top, PypsaImport.BUSES);
            if (folder.isPresent() && !seriesFiles.isEmpty()) {
                throw new BadInput(seriesFiles.get(0).toString(), "", Text.of("exchange.pypsa.noData"));
            }
            return PypsaImport.read(
                    top,
                    folder.orElseThrow(() -> new BadInput(source.toString(), "", Text.of("exchange.unknownStudy"))));
        } catch (OutOfMemoryError full) {
            throw TextFiles.tooLargeForMemory(source.toString());
        }
    }
}
