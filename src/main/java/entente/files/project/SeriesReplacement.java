package entente.files.project;

import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.check.Problem.Severity;
import entente.project.time.Horizon;
import entente.series.Choices;
import entente.series.Column;
import entente.series.Topic;
import entente.series.UnitWords;
import entente.series.Words;
import entente.series.fit.Fitting;
import entente.series.read.DataFile;
import entente.text.Message;
import entente.text.Suggestions;
import entente.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** One run of a {@link DataImport}, which goes on past each problem. */
final class SeriesReplacement {
    private final DataImport wanted;
    private final Horizon horizon;
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Set<String> met = new HashSet<>();
    private final Set<String> replaced = new HashSet<>();
    private final Set<String> filtered = new HashSet<>();
    private Project project;

    SeriesReplacement(DataImport wanted, Project project) {
        this.wanted = wanted;
        this.project = project;
        horizon = Checks.usableHorizon(project);
    }

    Loaded all() {
        var ids = project.series().keySet();
        var named = new TreeSet<>(wanted.taken().keySet());
        named.addAll(wanted.scalings().keySet());
        named.addAll(wanted.units().keySet());
        named.stream()
                .filter(id -> !ids.contains(id))
                .forEach(id -> problems.add(Problem.error(
                        "--data", id, Text.of("check.unknown.series", Text.quoted(id), Suggestions.remedy(id, ids)))));
        for (var parts : grouped()) {
            try {
                replaceFrom(
                        DataFile.joined(parts), parts.size() == wanted.files().size());
            } catch (BadInput faulty) {
                problems.addAll(faulty.problems());
            }
        }
        if (problems.stream().noneMatch(Problem::isError)) {
            named.stream()
                    .filter(id -> !met.contains(id))
                    .forEach(id -> problems.add(Problem.error(
                            "--data",
                            id,
                            Text.of("data.notTaken", Text.quoted(wanted.taken().getOrDefault(id, id))))));
            wanted.choices().where().keySet().stream()
                    .filter(heading -> !filtered.contains(heading))
                    .forEach(heading -> problems.add(Problem.error(
                            "--data", Topic.WHERE.option(), Text.of("data.notTaken", Text.quoted(heading)))));
        }
        return new Loaded(project, List.copyOf(problems));
    }

    /** The files that can be opened, with those together that hold the same columns for different times. */
    private List<List<DataFile>> grouped() {
        var groups = new ArrayList<List<DataFile>>();
        for (var path : wanted.files()) {
            try {
                var file = DataFile.open(path, wanted.choices());
                groups.stream()
                        .filter(file::continues)
                        .findFirst()
                        .ifPresentOrElse(group -> group.add(file), () -> groups.add(new ArrayList<>(List.of(file))));
            } catch (BadInput faulty) {
                problems.addAll(faulty.problems());
            }
        }
        return groups;
    }

    private void replaceFrom(DataFile whole, boolean isOnlyFile) throws BadInput {
        var path = whole.paths().get(0);
        var where = new HashMap<>(wanted.choices().where());
        where.keySet().removeIf(heading -> whole.matching(heading).isEmpty());
        filtered.addAll(where.keySet());
        var file = whole.with(new Choices(wanted.choices().answers(), where, false));
        var columns = columnsFor(path, file, isOnlyFile);
        var notes = new LinkedHashMap<String, List<String>>();
        for (var entry : columns.entrySet()) {
            try {
                replace(entry.getKey(), file, entry.getValue())
                        .forEach(note -> notes.computeIfAbsent(note, none -> new ArrayList<>())
                                .add(entry.getKey()));
            } catch (BadInput faulty) {
                problems.addAll(faulty.problems());
            }
        }
        notes.forEach((note, ids) -> problems.add(new Problem(
                Severity.WARNING,
                Message.verbatim(path.toString()),
                ids.size() == columns.size() ? "" : String.join(", ", ids),
                Message.verbatim(note))));
    }

    private Map<String, Column> columnsFor(Path path, DataFile file, boolean isOnlyFile) throws BadInput {
        var columns = new LinkedHashMap<String, Column>();
        for (var taken : new TreeMap<>(wanted.taken()).entrySet()) {
            if (project.series().containsKey(taken.getKey())
                    && (isOnlyFile || !file.matching(taken.getValue()).isEmpty())) {
                columns.put(taken.getKey(), file.column(taken.getValue()));
            }
        }
        boolean isPicked = !columns.isEmpty();
        var unused = new ArrayList<Column>();
        for (var column : file.allColumns()) {
            var id = idOf(column).filter(found -> !wanted.taken().containsKey(found));
            if (id.isEmpty()) {
                unused.add(column);
            } else if (columns.putIfAbsent(id.get(), column) != null) {
                problems.add(problem(Severity.ERROR, path, column, Text.of("data.twice", Text.quoted(id.get()))));
            }
        }
        var untouched = project.series().keySet().stream()
                .filter(id -> !columns.containsKey(id))
                .toList();
        if (columns.isEmpty()) {
            refuseUnknownUnit(path, unused, untouched);
            throw new BadInput(
                    path.toString(),
                    "",
                    Text.of(
                            "data.noMatch",
                            Text.all(file.columns().stream()
                                    .limit(5)
                                    .map(column -> Text.quoted(column.heading()))
                                    .toList()),
                            Suggestions.choices(untouched)));
        }
        unused.stream()
                .filter(column -> !isPicked && !wanted.choices().where().containsKey(column.heading()))
                .forEach(column -> problems.add(unknown(path, column, untouched)));
        met.addAll(columns.keySet());
        return columns;
    }

    /** A heading that is a series' id but for its brackets was meant for that series. */
    private static void refuseUnknownUnit(Path path, List<Column> columns, List<String> ids) throws BadInput {
        for (var column : columns) {
            for (String id : ids) {
                if (Words.key(column.name()).startsWith(Words.key(id) + "(")) {
                    throw new BadInput(
                            path.toString(), "", Text.of("data.unknownBrackets", Text.quoted(column.heading()), id));
                }
            }
        }
    }

    private Optional<String> idOf(Column column) {
        var series = project.series();
        return Stream.of(column.heading(), column.name())
                .filter(series::containsKey)
                .findFirst()
                .or(() -> series.keySet().stream()
                        .filter(id -> Words.key(id).equals(Words.key(column.name())))
                        .findFirst());
    }

    /** A near miss of a series that no column replaces is a slip, which would leave the old numbers in place. */
    private static Problem unknown(Path path, Column column, List<String> untouched) {
        String name = Text.quoted(column.name());
        return Suggestions.nearest(column.name(), untouched)
                .or(() -> untouched.stream()
                        .filter(id -> column.name().startsWith(id + " "))
                        .findFirst())
                .map(meant -> problem(Severity.ERROR, path, column, Text.of("data.misspelt", name, Text.quoted(meant))))
                .orElseGet(() -> problem(Severity.WARNING, path, column, Text.of("data.unused", name)));
    }

    private static Problem problem(Severity severity, Path path, Column column, String message) {
        return new Problem(
                severity,
                Message.verbatim(path.toString()),
                Text.of("data.column", column.index() + 1),
                Message.verbatim(message));
    }

    private List<String> replace(String id, DataFile file, Column column) throws BadInput {
        var old = Objects.requireNonNull(project.series().get(id));
        var reading = file.read(column);
        var givenUnit = Optional.ofNullable(wanted.units().get(id))
                .map(unit -> UnitWords.known(unit).orElse(unit));
        // An id such as load_kW names the series, and not its unit.
        var fileUnit = givenUnit.or(() -> Optional.of(old.unit())
                .filter(unit -> column.heading().equals(id) && !column.name().equals(id)));
        var fitted = Fitting.fit(
                reading,
                new Fitting.Wish(
                        id,
                        old.name(),
                        fileUnit,
                        Optional.of(old.unit()),
                        Optional.ofNullable(wanted.scalings().get(id))),
                horizon,
                wanted.choices());
        project = project.with(fitted.series());
        var notes = new ArrayList<>(reading.notes());
        if (reading.start().isEmpty()
                && reading.stepMinutes() == 0
                && (old.stepMinutes() != horizon.stepMinutes() || reading.held().length() > horizon.steps())) {
            notes.add(Text.of("data.byPosition", reading.held().length(), horizon.stepMinutes(), horizon.steps()));
        }
        if (givenUnit.isPresent()) {
            reading.unit()
                    .filter(own -> !own.equals(givenUnit.get()))
                    .ifPresent(own -> notes.add(Text.of("data.did.givenUnit", givenUnit.get(), own)));
        } else if (reading.unit().isEmpty()
                && wanted.taken().containsKey(id)
                && !wanted.scalings().containsKey(id)
                && !old.unit().isBlank()) {
            notes.add(Text.of("data.did.assumeUnit", old.unit()));
        }
        notes.addAll(fitted.notes());
        if (!replaced.add(id)) {
            notes.add(Text.of("data.replacedAgain"));
        }
        return notes;
    }
}
