package entente.files;

import entente.files.DataTable.Column;
import entente.project.Horizon;
import entente.project.Project;
import entente.project.Series;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.check.Problem.Severity;
import entente.project.parameter.Unit;
import entente.text.Suggestions;
import entente.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Replaces each series of a project by the data file's column of its name. */
final class DataImport {
    private DataImport() {}

    static Loaded apply(Project project, Path file) throws BadInput {
        var table = DataTable.read(file);
        var columns = table.columns();
        var untouched = new ArrayList<>(project.series().keySet());
        untouched.removeAll(columns.stream().map(Column::name).toList());
        if (untouched.size() == project.series().size()) {
            throw new BadInput(
                    file.toString(), TextFiles.line(1), Text.of("data.noMatch", Suggestions.choices(untouched)));
        }
        var problems = new ArrayList<Problem>();
        var times = table.times();
        var horizon = Checks.usableHorizon(project);
        var changed = project;
        var seen = new HashSet<String>();
        for (var column : columns) {
            var old = project.series().get(column.name());
            if (old == null) {
                problems.add(unknown(table, column, untouched));
            } else if (!seen.add(column.name())) {
                problems.add(table.problem(Severity.ERROR, column, Text.of("data.twice", Text.quoted(column.name()))));
            } else {
                try {
                    changed = changed.with(
                            replacement(old, table, column, times, horizon, String.valueOf(file.getFileName())));
                } catch (BadInput faulty) {
                    problems.addAll(faulty.problems());
                }
            }
        }
        boolean otherStep =
                seen.stream().map(project.series()::get).anyMatch(old -> old.stepMinutes() != horizon.stepMinutes());
        if (times.isEmpty() && (otherStep || table.rowCount() > horizon.steps())) {
            String message = Text.of("data.byPosition", table.rowCount(), horizon.stepMinutes(), horizon.steps());
            problems.add(new Problem(Severity.WARNING, file.toString(), "", message));
        }
        return new Loaded(changed, problems);
    }

    /** A near miss of a series that no column replaces is a slip, which would leave the old numbers in place. */
    private static Problem unknown(DataTable table, Column column, List<String> untouched) {
        String name = Text.quoted(column.name());
        return Suggestions.nearest(column.name(), untouched)
                .or(() -> untouched.stream()
                        .filter(id -> column.name().startsWith(id + " "))
                        .findFirst())
                .map(meant -> table.problem(Severity.ERROR, column, Text.of("data.misspelt", name, Text.quoted(meant))))
                .orElseGet(() -> table.problem(Severity.WARNING, column, Text.of("data.unused", name)));
    }

    private static Series replacement(
            Series old, DataTable table, Column column, Optional<DataTable.Times> times, Horizon horizon, String source)
            throws BadInput {
        String unit = column.unit().orElse(old.unit());
        if (!unit.equals(old.unit()) && Unit.conversion(unit, old.unit()).isEmpty()) {
            String message =
                    Text.of("data.wrongUnit", Text.quoted(column.name()), Text.quoted(unit), Text.quoted(old.unit()));
            throw new BadInput(List.of(table.problem(Severity.ERROR, column, message)));
        }
        var start = times.map(DataTable.Times::start).orElse(horizon.start());
        int step = times.map(known -> known.stepMinutes().orElse(horizon.stepMinutes()))
                .orElse(horizon.stepMinutes());
        return new Series(old.id(), old.name(), unit, source, start, step, table.numbers(column));
    }
}
