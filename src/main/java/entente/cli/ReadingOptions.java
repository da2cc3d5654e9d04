package entente.cli;

import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.project.parameter.Parameter;
import entente.series.Choices;
import entente.series.Topic;
import entente.text.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that settle how a data file is read. */
final class ReadingOptions {

    @Option(names = "--where", paramLabel = "COLUMN=VALUE")
    List<String> where = new ArrayList<>();

    private @Nullable CommandSpec command;

    /** One option for each topic. Those on fitting have a meaning only beside a project. */
    @Spec(Spec.Target.MIXEE)
    void declare(CommandSpec command) {
        this.command = command;
        for (var topic : EnumSet.range(
                Topic.SHEET, command.userObject() instanceof SeriesCommand ? Topic.ROW_MINUTES : Topic.SHORT)) {
            if (topic != Topic.WHERE) {
                command.addOption(OptionSpec.builder(topic.option())
                        .type(String.class)
                        .paramLabel(topic.keywords().isEmpty() ? "TEXT" : "HOW")
                        .descriptionKey(Parameter.keyword(topic))
                        .order(50)
                        .build());
            }
        }
    }

    Choices choices() throws BadInput {
        var choices = Choices.NONE;
        var problems = new ArrayList<Problem>();
        for (var topic : Topic.values()) {
            var option = Objects.requireNonNull(command).findOption(topic.option());
            if (option != null && option.<@Nullable Object>getValue() instanceof String answer) {
                topic.fault(answer).ifPresent(fault -> problems.add(Problem.error(topic.option(), "", fault)));
                choices = choices.with(topic, answer);
            }
        }
        for (var pair : pairs(Topic.WHERE.option(), where).entrySet()) {
            choices = choices.with(Topic.WHERE, pair.getKey() + "=" + pair.getValue());
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        return choices;
    }

    /** Splits each NAME=VALUE at its first equals sign. */
    static Map<String, String> pairs(String option, List<String> typed) throws BadInput {
        var pairs = new LinkedHashMap<String, String>();
        for (String pair : typed) {
            int equals = pair.indexOf('=');
            if (equals < 1
                    || pair.substring(equals + 1).isBlank()
                    || pairs.put(
                                    pair.substring(0, equals).strip(),
                                    pair.substring(equals + 1).strip())
                            != null) {
                throw new BadInput(option, pair, Text.of("cli.notAPair"));
            }
        }
        return pairs;
    }
}
