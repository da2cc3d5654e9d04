package entente.tools.docs;

import entente.project.Project;
import entente.project.component.ComponentKind;
import entente.project.component.Toll;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Secrecy;
import entente.project.parameter.Value;
import entente.text.Numbers;
import entente.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes docs/parameters.md from the declarations. Run it after changing one. */
public final class ParameterReference {
    public static final Path FILE = Path.of("docs/parameters.md");

    private static final String INTRODUCTION = """
            # Parameters

            This page is generated from the declarations in the code. Change a parameter in the
            [project file](project-file.md), in a variant, or with `--set ID.PARAMETER=VALUE`.

            In a unit, *money* is the project's currency, *amount* the carrier's unit (MWh, kg) and *rate* that unit
            per hour (MW, kg/h). *Input* and *output* are the units of a converter's main carriers. *Size* is a rate for
            a source or a converter, an amount for a storage, and kg/h of CO₂ for a capture. *Outcome* is money, or money
            per amount for an average price. *Index* is the unit of a contract's index series, and *served* that of what
            leaves a component. A share runs from 0 to 1.

            The last column says who may know a value that an actor holds; see [confidentiality](confidentiality.md).
            """;

    private ParameterReference() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, page());
    }

    public static String page() {
        return Project.KINDS.stream()
                .map(ParameterReference::section)
                .collect(Collectors.joining("", INTRODUCTION, ""));
    }

    private static String section(Kind kind) {
        String id = kind.isSetting() ? "Its id is `" + kind.key() + "`.\n\n" : "";
        String heading = "\n## " + kind.label().text() + "\n\n" + id
                + "| Parameter | Meaning | Unit | Takes | Default | Known to |\n| --- | --- | --- | --- | --- | --- |\n";
        return kind.parameters().stream()
                .filter(parameter -> !parameter.isDerived())
                .map(parameter -> "| `%s` | %s | %s | %s | %s | %s |\n"
                        .formatted(
                                parameter.key(),
                                parameter.help().text(),
                                parameter.unit().replaceAll("\\{(\\w+)}", "*$1*"),
                                takes(parameter),
                                fallback(parameter),
                                knownTo(kind, parameter)))
                .collect(Collectors.joining("", heading, ""));
    }

    private static String takes(Parameter parameter) {
        var options = new ArrayList<String>();
        switch (parameter.form()) {
            case NUMBER, WHOLE_NUMBER -> options.add(range(parameter.range()));
            case NUMBER_OR_SERIES -> options.addAll(List.of(range(parameter.range()), "a series"));
            case TEXT -> options.add("text");
            case CHOICE -> {}
            default -> options.add(Text.of("check.form." + Parameter.keyword(parameter.form())));
        }
        parameter.keywords().forEach(keyword -> options.add("`" + keyword + "`"));
        return String.join("; ", options);
    }

    private static String range(Range range) {
        if (range.highest() < Range.LARGEST) {
            return Numbers.exact(range.lowest()) + " to " + Numbers.exact(range.highest());
        }
        return range.equals(Range.ANY) ? "any number" : range.lowestIncluded() ? "0 or more" : "above 0";
    }

    private static String fallback(Parameter parameter) {
        if (parameter.fallback() instanceof Value.Amount amount) {
            return Numbers.exact(amount.number());
        } else if (parameter.fallback() instanceof Value.Flag flag) {
            return "`" + flag.on() + "`";
        } else if (parameter.fallback() instanceof Value.Word word && parameter.form() != Parameter.Form.TEXT) {
            return word.text().isEmpty() ? "must be given" : "`" + word.text() + "`";
        }
        return "empty";
    }

    private static String knownTo(Kind kind, Parameter parameter) {
        boolean isHeld = kind == Actor.KIND || kind == Link.KIND || kind instanceof ComponentKind;
        if (!isHeld || parameter.secrecy() == Secrecy.PUBLIC) {
            return "all";
        }
        return parameter.equals(Toll.TOLL) || (kind == Link.KIND) ? "both sides" : "its holder";
    }
}
