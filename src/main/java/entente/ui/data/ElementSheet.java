package entente.ui.data;

import entente.present.form.Field;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Size;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.ui.state.Document;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Cell;
import org.commonmark.node.Heading;

/** A row for each element of one kind, and a column for each of its parameters. */
final class ElementSheet implements Sheet {
    private static final List<Parameter> NAMING = List.of(Element.NAME, Component.OWNER, Link.FROM, Link.TO);

    private final Document.State state;
    private final List<Parameter> parameters;
    private final List<Element> elements;

    ElementSheet(Document.State state, Kind kind) {
        this.state = state;
        parameters = kind.parameters();
        elements = state.project().elements().values().stream()
                .filter(element -> element.kind().equals(kind))
                .toList();
    }

    List<Element> elements() {
        return elements;
    }

    @Override
    public List<Heading> headings() {
        return parameters.stream()
                .map(parameter -> new Heading(
                        parameter.label().text(), parameter.help().text(), width(parameter), parameter.takesNumbers()))
                .toList();
    }

    private static double width(Parameter parameter) {
        double content = switch (parameter.form()) {
            case TEXT, COMPONENT -> 250;
            case RATIOS -> 210;
            case ACTOR, NUMBER_OR_SERIES, CHOICE -> 165;
            default -> parameter.equals(Size.CAPEX) ? 165 : parameter.isShare() ? 90 : 130;
        };
        return Math.max(content, 34 + 7.5 * parameter.label().text().length());
    }

    @Override
    public int rows() {
        return elements.size();
    }

    @Override
    public Cell cell(int row, int column) {
        var field = field(row, column).orElseThrow();
        var cell = Cell.of(state, field);
        return field.parameter().equals(Element.NAME) && cell.text().isBlank()
                ? new Cell(
                        "",
                        Names.of(state.project(), field.element()).text(),
                        false,
                        cell.problem(),
                        cell.varies(),
                        false)
                : cell;
    }

    @Override
    public boolean isEditable(int row, int column) {
        return true;
    }

    @Override
    public Optional<Field> field(int row, int column) {
        return Optional.of(new Field(state.project(), elements.get(row), parameters.get(column)));
    }

    /** From left to right, so that a row's carrier is known before its units are read. */
    @Override
    public Project with(List<Typed> cells) {
        var project = state.project();
        for (var cell : cells) {
            // Names in the block are those of the table as it was copied, whatever this paste renames.
            if (!cell.text().equals(copied(cell.row(), cell.column()))) {
                var field = new Field(
                        project,
                        project.get(elements.get(cell.row()).id(), Element.class),
                        parameters.get(cell.column()));
                project = field.with(field.read(cell.text()));
            }
        }
        return project;
    }

    /** Rows that come back in another order, as after sorting in a spreadsheet, go to the elements that they name. */
    @Override
    public List<Typed> placed(List<List<String>> block, int row, int column) throws Refusal {
        var byRow = Sheet.super.placed(block, row, column).stream()
                .collect(Collectors.groupingBy(Typed::row, TreeMap::new, Collectors.toList()));
        var cells = new ArrayList<Typed>();
        var taken = new HashSet<Integer>();
        for (var line : byRow.values()) {
            var naming = line.stream()
                    .filter(cell -> NAMING.contains(parameters.get(cell.column())))
                    .toList();
            IntPredicate isNamed =
                    other -> naming.stream().allMatch(cell -> cell.text().equals(copied(other, cell.column())));
            int own = line.get(0).row();
            int target = column > 0 || byRow.size() < 2 || isNamed.test(own)
                    ? own
                    : IntStream.range(0, rows()).filter(isNamed).findFirst().orElse(own);
            if (!taken.add(target)) {
                throw new Refusal(
                        Text.of("window.paste.muddled", Text.quoted(line.get(0).text())));
            }
            line.forEach(cell -> cells.add(new Typed(target, cell.column(), cell.text())));
        }
        return cells;
    }
}
