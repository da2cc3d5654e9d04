package entente.ui.data;

import entente.present.form.Field;
import entente.project.Project;
import entente.project.Stage;
import entente.project.Variant;
import entente.project.check.Problem;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.text.Text;
import entente.ui.state.Document;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Cell;
import org.commonmark.node.Heading;

/** One column for each stage, and one row for its name, its first year and each number that any stage changes. */
final class StageSheet implements Sheet {
    private static final int OWN_ROWS = 2;

    /** The names of the rows, and the values without any stage. */
    private static final int OWN_COLUMNS = 2;

    private final Document.State state;
    private final Project project;
    private final List<Knob> varied;
    private final Map<Integer, Project> appliedProjects = new HashMap<>();

    StageSheet(Document.State state) {
        this.state = state;
        project = state.project();
        var order = List.copyOf(project.elements().keySet());
        varied = project.stages().stream()
                .flatMap(stage -> stage.changes().stream())
                .map(change -> new Knob(change.element(), change.parameter()))
                .filter(knob -> knob.parameter(project).isPresent())
                .distinct()
                .sorted(Comparator.comparing((Knob knob) -> order.indexOf(knob.id()))
                        .thenComparing(Knob::key))
                .toList();
    }

    /** The number that a row is about, if it is one that stages change. */
    Optional<Knob> knob(int row) {
        return row >= OWN_ROWS && row < rows() ? Optional.of(varied.get(row - OWN_ROWS)) : Optional.empty();
    }

    int rowOf(Knob knob) {
        return OWN_ROWS + varied.indexOf(knob);
    }

    static int columnOf(int stage) {
        return OWN_COLUMNS + stage;
    }

    @Override
    public List<Heading> headings() {
        return Stream.concat(
                        Stream.of(
                                new Heading("", "", 340, false),
                                new Heading(
                                        Text.of("invest.stages.base"), Text.of("invest.stages.base.help"), 150, true)),
                        IntStream.rangeClosed(1, project.stages().size())
                                .mapToObj(number -> new Heading(
                                        Text.of("check.stage", number),
                                        Text.of("invest.stages.value.help"),
                                        150,
                                        true)))
                .toList();
    }

    @Override
    public int rows() {
        return project.stages().isEmpty() ? 0 : OWN_ROWS + varied.size();
    }

    @Override
    public Cell cell(int row, int column) {
        if (column == 0) {
            return new Cell(
                    knob(row)
                            .map(knob -> knob.label(project).text())
                            .orElse(row == 0 ? Element.NAME.label().text() : Text.of("invest.stages.fromYear")),
                    "",
                    false,
                    Optional.empty(),
                    false,
                    false);
        }
        var field = field(row, column);
        if (column < OWN_COLUMNS) {
            return field.map(own -> Cell.of(state, own)).orElse(Cell.fixed(""));
        }
        var stage = project.stages().get(column - OWN_COLUMNS);
        String place = "stages." + stage.id();
        if (field.isEmpty()) {
            return new Cell(
                    row == 0 ? stage.name() : Integer.toString(stage.fromYear()),
                    "",
                    true,
                    problemAt(place + ".from_year").filter(any -> row > 0),
                    false,
                    false);
        }
        var knob = knob(row).orElseThrow();
        return new Cell(
                field.get().text(),
                field.get().value() instanceof Value.Amount ? field.get().unit() : "",
                true,
                problemAt(place + ": " + knob.name()),
                false,
                stage.changeOf(knob.id(), knob.key()).isEmpty());
    }

    private Optional<Problem> problemAt(String place) {
        return state.problems().stream()
                .filter(problem -> problem.place().equals(place))
                .findFirst();
    }

    @Override
    public boolean isEditable(int row, int column) {
        return column >= OWN_COLUMNS || (column > 0 && row >= OWN_ROWS);
    }

    @Override
    public Optional<Field> field(int row, int column) {
        return knob(row).filter(any -> column > 0).map(knob -> {
            var applied = appliedProjects.computeIfAbsent(
                    column,
                    absent -> column < OWN_COLUMNS
                            ? project
                            : project.chronology().upTo(project.stages().get(column - OWN_COLUMNS)));
            return new Field(
                    applied,
                    applied.get(knob.id(), Element.class),
                    knob.parameter(project).orElseThrow());
        });
    }

    @Override
    public Project with(int row, int column, Value value) {
        return changed(project, row, column, Optional.of(value));
    }

    /** Without a value, the stage goes on with that of the stage before it. */
    private Project changed(Project edited, int row, int column, Optional<Value> value) {
        var knob = knob(row).orElseThrow();
        var parameter = knob.parameter(project).orElseThrow();
        if (column < OWN_COLUMNS) {
            return edited.with(knob.id(), parameter, value.orElse(parameter.fallback()));
        }
        return withStage(
                edited,
                column,
                stage -> value.map(given -> stage.with(new Variant.Change(knob.id(), knob.key(), given)))
                        .orElseGet(
                                () -> stage.without(change -> change.element().equals(knob.id())
                                        && change.parameter().equals(knob.key()))));
    }

    private static Project withStage(Project edited, int column, UnaryOperator<Stage> change) {
        var stages = new ArrayList<>(edited.stages());
        stages.set(column - OWN_COLUMNS, change.apply(stages.get(column - OWN_COLUMNS)));
        return edited.withStages(stages);
    }

    @Override
    public Project with(List<Typed> cells) throws Refusal {
        var edited = project;
        for (var cell : cells.stream()
                .filter(any -> isEditable(any.row(), any.column()))
                .toList()) {
            String text = cell.text();
            if (cell.row() == 0) {
                edited = withStage(edited, cell.column(), stage -> stage.named(text));
            } else if (cell.row() < OWN_ROWS) {
                if (!text.strip().matches("\\d{4}")) {
                    throw new Refusal(Text.of("invest.stages.notAYear", Text.quoted(text)));
                }
                edited = withStage(edited, cell.column(), stage -> stage.from(Integer.parseInt(text.strip())));
            } else {
                edited = changed(
                        edited,
                        cell.row(),
                        cell.column(),
                        field(cell.row(), cell.column())
                                .filter(field -> !text.isBlank())
                                .map(field -> field.read(text)));
            }
        }
        return edited;
    }
}
