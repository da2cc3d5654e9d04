package entente.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import entente.exchange.ExportedProgram;
import entente.io.Exports;
import entente.project.check.BadInput;
import entente.study.methods.Methods;
import entente.text.Text;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code entente export}: writes the least-cost program, for another solver. */
@Command(name = "export", resourceBundle = "entente.text.usage", sortOptions = false, abbreviateSynopsis = true)
final class ExportCommand implements Callable<Integer> {
    @Option(names = "--out", paramLabel = "FILE.mps", required = true, descriptionKey = "exportOut")
    Path out = Path.of("");

    @Mixin
    ProjectOptions options = new ProjectOptions();

    private final Terminal terminal;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws BadInput {
        OutOption.requireEnding(out, ExportedProgram.EXTENSION);
        if (options.method != null && !options.method.equals(Methods.LEAST_COST.key())) {
            throw new BadInput("--method", "", Text.of("exchange.mps.leastCostOnly"));
        }
        Exports.checkPlace(out);
        options.method = Methods.LEAST_COST.key();
        var job = options.load();
        var exported = ExportedProgram.of(job.loaded().sound(), job.request().solver());
        Exports.write(out, exported::bytes);
        var program = exported.program();
        var said = JsonNodeFactory.instance
                .objectNode()
                .put("status", "written")
                .put("rows", program.rows())
                .put("columns", program.columns())
                .put("integers", program.integers().size());
        Text.each(exported.relaxed()).forEach(said.putArray("relaxed")::add);
        if (!terminal.json()) {
            exported.description().forEach(terminal.out()::println);
            terminal.out().println(Text.of("window.saved", out));
        }
        terminal.printJson(said);
        return ExitStatus.DONE;
    }
}
