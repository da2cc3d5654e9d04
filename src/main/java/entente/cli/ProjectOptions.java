package entente.cli;

import entente.files.project.Loaded;
import entente.files.project.Overrides;
import entente.files.project.ProjectLines;
import entente.files.project.ProjectReader;
import entente.io.TextFiles;
import entente.lp.search.Solvers;
import entente.project.Method;
import entente.project.StudySettings;
import entente.project.TypedValues;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.study.Request;
import entente.study.methods.Methods;
import entente.text.Suggestions;
import entente.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that every command on a project shares. */
final class ProjectOptions {
    /** A checked project, and what to ask of it. */
    record Job(Loaded loaded, Request request) {}

    @Parameters(paramLabel = "PROJECT", descriptionKey = "project")
    Path file = Path.of("");

    @Option(names = "--method", paramLabel = "M")
    @Nullable
    String method;

    @Option(names = "--variant", paramLabel = "NAME")
    @Nullable
    String variant;

    @Mixin
    DataOptions data = new DataOptions();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Option(names = "--set", paramLabel = "ID.PARAMETER=VALUE")
    List<String> settings = new ArrayList<>();

    @Option(names = "--steps", paramLabel = "N")
    @Nullable
    Integer steps;

    @Option(names = "--deterioration", paramLabel = "D", split = ",")
    List<String> deteriorations = new ArrayList<>();

    @Option(names = "--payoff")
    boolean payoff;

    @Option(names = "--solver", paramLabel = "S")
    String solver = Parameter.keyword(Solvers.Choice.AUTO);

    /** Declared for the parser and the help; {@link Terminal} already knows it. */
    @Option(names = "--json")
    boolean json;

    Job load() throws BadInput {
        return load(Optional.ofNullable(variant));
    }

    /** With this variant in place of the one that was asked for. */
    Job load(Optional<String> chosenVariant) throws BadInput {
        String text = ProjectReader.text(file.toString(), TextFiles.bytes(file));
        var read = ProjectReader.read(file.toString(), text);
        var allSettings = new ArrayList<>(settings);
        var problems = new ArrayList<Problem>();
        var chosenMethod = choose("--method", method, StudySettings.METHODS, Method::key, problems);
        chosenMethod.ifPresent(chosen -> allSettings.add("study.method=" + chosen.key()));
        var overrides = new Overrides(
                chosenVariant,
                allSettings,
                data.wanted(reading.choices()),
                steps == null ? OptionalInt.empty() : OptionalInt.of(steps));
        var loaded = overrides.applyTo(read);

        var chosenSolver = choose("--solver", solver, List.of(Solvers.Choice.values()), Parameter::keyword, problems);
        var request = new Request(deteriorations(problems), payoff, chosenSolver.orElse(Solvers.Choice.AUTO));
        boolean isFairDeal = loaded.project().study().values().is(StudySettings.METHOD, Methods.LEXIMIN.key());
        if (!deteriorations.isEmpty() && !isFairDeal) {
            problems.add(Problem.error("--deterioration", "", Text.of("cli.deteriorationNeedsLeximin")));
        }
        // A value that an option changed is not the one on the file's line.
        var ofFile = loaded.problems().stream().anyMatch(Problem::isError)
                ? Set.copyOf(Checks.of(read.project()))
                : Set.<Problem>of();
        var lines = new ProjectLines(text);
        loaded.problems()
                .forEach(problem -> problems.add(ofFile.contains(problem) ? lines.pointing(problem) : problem));
        return new Job(new Loaded(loaded.project(), problems), request);
    }

    private static <E> Optional<E> choose(
            String option,
            @Nullable String typed,
            List<E> choices,
            Function<E, String> keyword,
            List<Problem> problems) {
        var keywords = choices.stream().map(keyword).toList();
        if (typed != null && !keywords.contains(typed)) {
            problems.add(Problem.error(
                    option, "", Text.of("cli.unknownChoice", Text.quoted(typed), Suggestions.choices(keywords))));
        }
        return choices.stream()
                .filter(choice -> keyword.apply(choice).equals(typed))
                .findFirst();
    }

    private List<Double> deteriorations(List<Problem> problems) {
        var numbers = new ArrayList<Double>();
        for (String typed : deteriorations) {
            double number = TypedValues.number(typed.strip()).orElse(Double.NaN);
            if (Range.SHARE.contains(number)) {
                numbers.add(number + 0.0);
            } else {
                problems.add(
                        Problem.error("--deterioration", "", Text.of("cli.notADeterioration", Text.quoted(typed))));
            }
        }
        return numbers;
    }
}
