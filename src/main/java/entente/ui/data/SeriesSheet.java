package entente.ui.data;

import entente.present.form.Field;
import entente.present.table.ValueWords;
import entente.project.Limits;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.check.Problem;
import entente.project.parameter.Unit;
import entente.project.time.Series;
import entente.project.time.Timeline;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.TypedNumber;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.control.Cell;
import org.commonmark.node.Heading;

/**
 * A row for each step of one series. A paste may lengthen it.
 *
 * @param unread by row, the text of cells that could not be read as a number, to show in them until they are mended
 */
record SeriesSheet(Project project, Series series, Map<Integer, String> unread) implements Sheet {
    @Override
    public List<Heading> headings() {
        return List.of(
                new Heading(Text.of("window.series.time"), Text.of("window.series.time.help"), 160, false),
                new Heading(Text.of("window.series.value"), Text.of("window.series.value.help"), 180, true));
    }

    /** One more than it has, for typing on. */
    @Override
    public int rows() {
        return series.values().length() + 1;
    }

    private boolean hasNumber(int row) {
        return row < series.values().length() && Double.isFinite(series.values().at(row));
    }

    @Override
    public Cell cell(int row, int column) {
        if (column == 0) {
            return Cell.fixed(ValueWords.time(project, series.startOf(row)));
        } else if (hasNumber(row)) {
            return new Cell(
                    TypedNumber.write(series.values().at(row)),
                    Numbers.unit(series.unit()),
                    true,
                    Optional.empty(),
                    false,
                    false);
        } else if (row == series.values().length()) {
            return Cell.fixed("");
        }
        String text = unread.getOrDefault(row, "");
        String fault =
                TypedNumber.isAmbiguous(text) ? TypedNumber.doubt(text).text() : Text.of("window.series.giveNumber");
        return new Cell(text, "", true, Optional.of(Problem.error("", "", fault)), false, false);
    }

    @Override
    public boolean isEditable(int row, int column) {
        return column == 1;
    }

    @Override
    public Optional<Field> field(int row, int column) {
        return Optional.empty();
    }

    @Override
    public String copied(int row, int column) {
        return column == 1 && hasNumber(row)
                ? TypedNumber.write(series.values().at(row), TypedNumber.localMark())
                : cell(row, column).text();
    }

    /** Takes a column or a row of values, or a column of times and one of values, under a heading or not. */
    @Override
    public List<Typed> placed(List<List<String>> block, int row, int column) throws Refusal {
        boolean isRow = block.size() == 1
                && block.get(0).size() > 1
                && TypedNumber.read(block.get(0).get(0)).isPresent();
        var lines = isRow ? block.get(0).stream().map(List::of).toList() : block;
        int width = lines.stream().mapToInt(List::size).max().orElse(0);
        boolean isTitled = lines.size() > 1 && lines.get(0).stream().allMatch(text -> text.matches("\\s*\\p{L}.{3,}"));
        var body = isTitled ? lines.subList(1, lines.size()) : lines;
        if (width > 2) {
            throw new Refusal(Text.of("window.series.tooWide", width));
        } else if (row + body.size() > Limits.DATA_ROWS) {
            throw new Refusal(Text.of("window.series.tooLong", Limits.DATA_ROWS));
        }
        String unit = isTitled ? unitIn(lines.get(0).get(lines.get(0).size() - 1)) : "";
        var cells = new ArrayList<Typed>();
        for (var line : body) {
            int step = row + cells.size();
            if (width == 2 && !isAt(step, line.get(0))) {
                throw new Refusal(Text.of(
                        "window.series.otherTime",
                        Text.quoted(line.get(0)),
                        cell(step, 0).text()));
            }
            String text = line.size() < width ? "" : line.get(width - 1);
            cells.add(new Typed(step, 1, unit.isEmpty() || !text.matches(".*\\d\\s*") ? text : text + " " + unit));
        }
        return cells;
    }

    /** The unit in a heading's brackets, where the numbers must be converted from it. */
    private String unitIn(String heading) throws Refusal {
        var brackets = Pattern.compile("[(\\[](.+)[)\\]]\\s*$").matcher(heading);
        String unit = brackets.find() ? brackets.group(1).strip() : series.unit();
        var factor = Unit.conversion(unit, series.unit());
        if (factor.isEmpty() && unit.matches(".*([/%]|W|kg).*")) {
            throw new Refusal(Text.of("window.series.otherUnit", Text.quoted(unit), Text.quoted(series.unit())));
        }
        return factor.orElse(1) == 1 ? "" : unit;
    }

    @Override
    public Optional<String> caution(List<Typed> cells) {
        int left = series.values().length() - cells.size();
        return cells.size() > 1 && cells.get(0).row() == 0 && left > 0
                ? Optional.of(Text.of("window.series.oldValues", left))
                : Optional.empty();
    }

    /** Its note must not claim an origin that its numbers no longer have. */
    private String sourceAfter(int replaced) {
        String edited = Text.of("window.series.edited");
        return replaced >= series.values().length()
                ? Text.of("window.series.pasted")
                : series.source().endsWith(edited) || series.source().equals(Text.of("window.series.pasted"))
                        ? series.source()
                        : (series.source() + " " + edited).strip();
    }

    private boolean isAt(int step, String time) {
        return ValueWords.readTime(project, time.strip()).equals(Optional.of(series.startOf(step)));
    }

    /** Clearing the last values shortens the series. Any other cleared cell is a gap, and flagged. */
    @Override
    public Project with(List<Typed> cells) {
        var typed = cells.stream().filter(cell -> cell.column() == 1).toList();
        int length = Math.max(
                series.values().length(),
                typed.stream().mapToInt(cell -> cell.row() + 1).max().orElse(0));
        double[] numbers = Arrays.copyOf(series.values().stream().toArray(), length);
        var cleared = new BitSet();
        for (var cell : typed) {
            boolean isKept = hasNumber(cell.row())
                    && cell.text().equals(cell(cell.row(), 1).text());
            numbers[cell.row()] = isKept
                    ? numbers[cell.row()]
                    : TypedValues.number(cell.text(), series.unit()).orElse(Double.NaN);
            cleared.set(cell.row(), cell.text().isBlank());
            if (!Double.isFinite(numbers[cell.row()])) {
                unread.put(cell.row(), cell.text());
            }
        }
        var values = Timeline.of(Arrays.copyOf(numbers, cleared.previousClearBit(length - 1) + 1));
        return values.equals(series.values())
                ? project
                : project.with(new Series(
                        series.id(),
                        series.name(),
                        series.unit(),
                        sourceAfter(typed.size()),
                        series.start(),
                        series.stepMinutes(),
                        values));
    }
}
