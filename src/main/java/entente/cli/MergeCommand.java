package entente.cli;

import entente.files.runs.SweepFile;
import entente.project.check.BadInput;
import entente.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code entente merge}: joins the parts of a sweep. */
@Command(name = "merge", resourceBundle = "entente.text.usage", sortOptions = false, abbreviateSynopsis = true)
final class MergeCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PART", arity = "1..*", descriptionKey = "parts")
    List<Path> parts = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", descriptionKey = "mergedFile")
    @Nullable
    Path out;

    /** Declared for the parser and the help; {@link Terminal} already knows it. */
    @Option(names = "--json")
    boolean json;

    private final Terminal terminal;

    MergeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws BadInput {
        var all = SweepFile.merged(parts.stream().map(SweepFile::new).toList());
        if (out != null) {
            var file = new SweepFile(SweepCommand.named(out));
            all = file.with(all);
            file.write(all);
            terminal.err().println(Text.of("window.saved", out));
        }
        if (all.points().size() < all.sweep().size()) {
            terminal.err()
                    .println(Text.of(
                            "cli.warning",
                            Text.of(
                                    "cli.sweep.lacks",
                                    all.sweep().size() - all.points().size(),
                                    all.sweep().size())));
        }
        return SweepCommand.print(terminal, all, false, Optional.empty());
    }
}
