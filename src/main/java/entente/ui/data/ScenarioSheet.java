package entente.ui.data;

import entente.model.accounts.Ledger.Heading;
import entente.present.form.Field;
import entente.present.table.DisplayTable.Cell;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.TypedValues;
import entente.project.Variant;
import entente.project.check.Problem;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.state.Document;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row for each scenario: its name, its weight, and a column for each thing that differs among them. */
final class ScenarioSheet implements Sheet {
    private static final int OWN_COLUMNS = 2;

    private record Varied(Element element, Parameter parameter) {}

    private final Document.State state;
    private final Project project;
    private final List<Varied> varied;
    private final Map<Integer, Project> appliedProjects = new HashMap<>();

    ScenarioSheet(Document.State state) {
        this.state = state;
        project = state.project();
        varied = project.scenarios().stream()
                .flatMap(scenario -> scenario.changes().stream())
                .flatMap(change -> project
                        .find(change.element(), Element.class)
                        .flatMap(element -> element.kind()
                                .parameter(change.parameter())
                                .map(parameter -> new Varied(element, parameter)))
                        .stream())
                .distinct()
                .toList();
    }

    @Override
    public List<Heading> headings() {
        var own = Stream.of(
                new Heading(Element.NAME.label().text(), Text.of("window.scenarios.name.help"), 250, false),
                new Heading(Text.of("report.heading.weight"), Text.of("window.scenarios.weight.help"), 100, true));
        return Stream.concat(
                        own,
                        varied.stream()
                                .map(each -> new Knob(
                                                each.element().id(),
                                                each.parameter().key())
                                        .label(project)
                                        .text())
                                .map(label -> new Heading(
                                        label,
                                        Text.of("window.scenarios.value.help"),
                                        Math.max(190, Math.min(340, 30 + 7.2 * label.length())),
                                        true)))
                .toList();
    }

    @Override
    public int rows() {
        return project.scenarios().size();
    }

    @Override
    public Cell cell(int row, int column) {
        var scenario = project.scenarios().get(row);
        String place = "scenarios." + scenario.id();
        if (column < OWN_COLUMNS) {
            return column == 0
                    ? new Cell(scenario.name(), "", false, Optional.empty(), false, false)
                    : new Cell(
                            Numbers.exact(100 * scenario.weight()) + " %",
                            "",
                            true,
                            problemAt(place + ".weight").or(() -> problemAt("scenarios")),
                            false,
                            false);
        }
        var field = field(row, column).orElseThrow();
        String id = field.element().id();
        return new Cell(
                field.text(),
                field.value() instanceof Value.Amount ? field.unit() : "",
                true,
                problemAt(place + ": " + id + "." + field.parameter().key()),
                false,
                scenario.changeOf(id, field.parameter().key()).isEmpty());
    }

    private Optional<Problem> problemAt(String place) {
        return state.problems().stream()
                .filter(problem -> problem.place().equals(place))
                .findFirst();
    }

    @Override
    public boolean isEditable(int row, int column) {
        return true;
    }

    @Override
    public Optional<Field> field(int row, int column) {
        return Optional.of(column - OWN_COLUMNS)
                .filter(index -> index >= 0)
                .map(varied::get)
                .map(each -> {
                    var applied = appliedProjects.computeIfAbsent(
                            row, absent -> project.scenarios().get(row).applyTo(project));
                    return new Field(applied, applied.get(each.element().id(), Element.class), each.parameter());
                });
    }

    @Override
    public Project with(int row, int column, Value value) {
        return project.with(changed(project.scenarios().get(row), column, Optional.of(value)));
    }

    /** With no value, the scenario takes the project's own. */
    private Scenario changed(Scenario scenario, int column, Optional<Value> value) {
        String id = varied.get(column - OWN_COLUMNS).element().id();
        String key = varied.get(column - OWN_COLUMNS).parameter().key();
        var changes = new ArrayList<>(scenario.changes());
        int place = IntStream.range(0, changes.size())
                .filter(i -> changes.get(i).element().equals(id)
                        && changes.get(i).parameter().equals(key))
                .findFirst()
                .orElse(changes.size());
        // It keeps its place, or the columns would change theirs.
        changes.subList(place, Math.min(changes.size(), place + 1)).clear();
        value.ifPresent(given -> changes.add(place, new Variant.Change(id, key, given)));
        return new Scenario(scenario.id(), scenario.name(), scenario.weight(), changes);
    }

    @Override
    public Project with(List<Typed> cells) throws Refusal {
        var edited = project;
        for (var cell : cells) {
            var scenario = edited.scenarios().get(cell.row());
            String text = cell.text();
            edited = edited.with(
                    cell.column() == 0
                            ? scenario.named(text)
                            : cell.column() == 1
                                    ? scenario.weighing(TypedValues.number(text, "").stream()
                                            .filter(Double::isFinite)
                                            .findFirst()
                                            .orElseThrow(() -> new Refusal(
                                                    Text.of("window.scenarios.notAWeight", Text.quoted(text)))))
                                    : changed(
                                            scenario,
                                            cell.column(),
                                            field(cell.row(), cell.column())
                                                    .filter(field -> !text.isBlank())
                                                    .map(field -> field.read(text))));
        }
        return edited;
    }
}
