package entente.exchange.draft;

import entente.io.TextFiles;
import entente.project.check.BadInput;
import entente.text.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** The files of one study, in a folder or in a zip archive. Nothing outside it is ever read. */
public interface StudyFolder {
    /** The names of the files at its top, sorted. */
    List<String> names();

    /** How a message names the file. */
    String path(String name);

    byte[] bytes(String name) throws BadInput;

    default CsvRows rows(String name, char separator) throws BadInput {
        return new CsvRows(path(name), bytes(name), separator);
    }

    static StudyFolder at(Path folder) throws BadInput {
        try (var files = Files.list(folder)) {
            return new Plain(
                    folder,
                    files.filter(Files::isRegularFile)
                            .map(file -> String.valueOf(file.getFileName()))
                            .sorted()
                            .toList());
        } catch (IOException failure) {
            throw TextFiles.refusal(folder, failure);
        }
    }

    /** A folder on the disk. */
    record Plain(Path folder, List<String> names) implements StudyFolder {
        @Override
        public String path(String name) {
            return folder + File.separator + name;
        }

        /** The name may come from the study, and so may be an address, a path that climbs out, or a link that leads out. */
        @Override
        public byte[] bytes(String name) throws BadInput {
            try {
                Path top = folder.toRealPath();
                Path file = top.resolve(name.replace('\\', '/')).normalize();
                if (name.contains(":")
                        || !file.startsWith(top)
                        || !file.toRealPath().startsWith(top)) {
                    throw outside(name);
                }
                if (!Files.isRegularFile(file)) {
                    throw new BadInput(path(name), "", Text.of("file.missing"));
                }
                return TextFiles.bytes(file);
            } catch (InvalidPathException noPath) {
                throw outside(name);
            } catch (NoSuchFileException missing) {
                throw new BadInput(path(name), "", Text.of("file.missing"));
            } catch (IOException failure) {
                throw TextFiles.refusal(folder, failure);
            }
        }

        private BadInput outside(String name) {
            return new BadInput(folder.toString(), "", Text.of("exchange.outside", Text.quoted(name)));
        }
    }
}
