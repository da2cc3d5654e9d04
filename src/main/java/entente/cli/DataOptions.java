package entente.cli;

import entente.files.project.DataImport;
import entente.project.TypedValues;
import entente.project.check.BadInput;
import entente.project.parameter.Parameter;
import entente.series.Choices;
import entente.series.Scaling;
import entente.text.Text;
import entente.text.TypedNumber;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that bring data files into a project. */
final class DataOptions {
    @Option(names = "--data", paramLabel = "FILE")
    List<Path> files = new ArrayList<>();

    @Option(names = "--take", paramLabel = "ID=HEADING")
    List<String> taken = new ArrayList<>();

    @Option(names = "--unit", paramLabel = "ID=UNIT")
    List<String> units = new ArrayList<>();

    @Option(names = "--peak", paramLabel = "ID=NUMBER")
    List<String> peaks = new ArrayList<>();

    @Option(names = "--total", paramLabel = "ID=NUMBER")
    List<String> totals = new ArrayList<>();

    @Option(names = "--factor", paramLabel = "ID=NUMBER")
    List<String> factors = new ArrayList<>();

    DataImport wanted(Choices choices) throws BadInput {
        var scalings = new HashMap<String, Scaling>();
        for (var way : Scaling.Way.values()) {
            String option = "--" + Parameter.keyword(way);
            for (var pair : ReadingOptions.pairs(
                            option, way == Scaling.Way.PEAK ? peaks : way == Scaling.Way.TOTAL ? totals : factors)
                    .entrySet()) {
                var number = TypedValues.number(pair.getValue(), "");
                if (number.isEmpty() || scalings.put(pair.getKey(), new Scaling(way, number.getAsDouble())) != null) {
                    throw new BadInput(
                            option,
                            pair.getKey(),
                            TypedNumber.isAmbiguous(pair.getValue())
                                    ? TypedNumber.doubt(pair.getValue()).text()
                                    : Text.of("cli.notAScaling"));
                }
            }
        }
        return new DataImport(
                files, choices, ReadingOptions.pairs("--take", taken), scalings, ReadingOptions.pairs("--unit", units));
    }
}
