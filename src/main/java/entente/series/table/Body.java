package entente.series.table;

import entente.project.Limits;
import entente.project.check.BadInput;
import entente.series.Choices;
import entente.series.Doubt;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.Words;
import entente.series.cells.CellType;
import entente.series.cells.Cells;
import entente.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rows of a sheet that hold data, apart from titles, headings, comments, totals and footers.
 *
 * @param contents what each column mostly holds
 */
@SuppressWarnings("ArrayRecordComponent") // A file may have millions of rows, and these are never compared.
public record Body(Cells cells, int[] rows, List<CellType> contents) {
    private static final int SAMPLE = 300;

    /** Rows of one table have their first date in one column or, with no dates, their first number. */
    private record Shape(int date, int number) {}

    /** Empty where the sheet has no numbers. */
    public static Optional<Body> find(Cells cells, Choices choices, ReadingLog log) throws BadInput {
        var dataLine = choices.get(Topic.DATA_LINE).map(Integer::parseInt);
        int firstLine = Math.max(
                dataLine.orElse(0),
                choices.get(Topic.HEADING_LINE).map(Integer::parseInt).orElse(0) + 1);
        int[] all = IntStream.range(0, cells.rows())
                .filter(row -> cells.line(row) >= firstLine && !isComment(cells, row))
                .toArray();
        var byShape = new LinkedHashMap<Shape, List<Integer>>();
        var weights = new HashMap<Shape, Long>();
        for (int row :
                sample(IntStream.of(all).filter(row -> cells.width(row) > 0).toArray())) {
            var looks = cells.row(row).stream().map(CellType::of).toList();
            int date = looks.indexOf(CellType.DATE);
            var shape = new Shape(date, date >= 0 ? -1 : looks.indexOf(CellType.NUMBER));
            if (date >= 0 || shape.number() >= 0) {
                byShape.computeIfAbsent(shape, none -> new ArrayList<>()).add(row);
                weights.merge(
                        shape,
                        looks.stream().filter(CellType::isValue).count() * (looks.contains(CellType.NUMBER) ? 4 : 1),
                        Long::sum);
            }
        }
        // One long line of metadata must not outweigh a short table.
        if (byShape.values().stream().anyMatch(alike -> alike.size() > 2)) {
            byShape.forEach((shape, alike) ->
                    weights.computeIfPresent(shape, (same, weight) -> alike.size() == 1 ? 0 : weight));
        }
        var usual = byShape.entrySet().stream()
                .reduce((first, next) ->
                        weights.getOrDefault(next.getKey(), 0L) >= weights.getOrDefault(first.getKey(), 0L)
                                ? next
                                : first);
        if (usual.isEmpty()) {
            return Optional.empty();
        }
        // A date may stand only in the first row of its day.
        var dated = byShape.entrySet().stream()
                .filter(entry -> entry.getKey().date() >= 0
                        && entry.getKey().date() < usual.get().getKey().number())
                .filter(entry -> usual.get().getValue().stream()
                        .allMatch(row -> cells.at(row, entry.getKey().date()).isEmpty()))
                .findFirst();
        var chosen = dated.orElse(usual.get());
        var draft =
                of(cells, chosen.getValue().stream().mapToInt(Integer::intValue).toArray());
        int[] rows = chosen.getKey().date() >= 0
                ? draft.dated(all, chosen.getKey().date(), log)
                : draft.undated(all, dataLine.isPresent(), log);
        return Optional.of(of(cells, rows)).filter(body -> body.contents().contains(CellType.NUMBER));
    }

    public static Body of(Cells cells, int[] rows) {
        int[] sample = sample(rows);
        int width = IntStream.of(sample).map(cells::width).max().orElse(0);
        return new Body(
                cells,
                rows,
                IntStream.range(0, width)
                        .mapToObj(column -> {
                            Map<CellType, Integer> counts = new EnumMap<>(CellType.class);
                            IntStream.of(sample)
                                    .forEach(row -> counts.merge(CellType.of(cells.at(row, column)), 1, Integer::sum));
                            counts.remove(CellType.NOTHING);
                            if (counts.isEmpty() && (long) rows.length * width <= Limits.FILE_VALUES) {
                                IntStream.of(rows)
                                        .mapToObj(row -> CellType.of(cells.at(row, column)))
                                        .filter(content -> content != CellType.NOTHING)
                                        .limit(1)
                                        .forEach(content -> counts.put(content, 1));
                            }
                            return counts.isEmpty()
                                    ? CellType.NOTHING
                                    : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                                            .getKey();
                        })
                        .toList());
    }

    /** The first rows, and others from all over. */
    public static int[] sample(int[] rows) {
        int stride = rows.length / SAMPLE + 1 | 1;
        return IntStream.range(0, rows.length)
                .filter(i -> i % stride == 0 || i < SAMPLE / 10)
                .map(i -> rows[i])
                .toArray();
    }

    private static boolean isComment(Cells cells, int row) {
        String first = cells.at(row, 0);
        return (first.startsWith("#") && !CellType.isMissing(first)) || first.startsWith("//");
    }

    /** Where rows have times, one with nothing in it holds no place. */
    public Body withoutBlankRows(ReadingLog log) {
        IntPredicate isBlank = row ->
                IntStream.range(0, cells.width(row)).allMatch(column -> CellType.isMissing(cells.at(row, column)));
        noteSkipped(IntStream.of(rows).filter(isBlank).boxed().toList(), log);
        return new Body(cells, IntStream.of(rows).filter(isBlank.negate()).toArray(), contents);
    }

    public IntStream columnsOf(CellType content) {
        return IntStream.range(0, contents.size()).filter(column -> contents.get(column) == content);
    }

    /** How many of the row's cells in the columns of numbers look like this. */
    private long count(int row, CellType content) {
        return columnsOf(CellType.NUMBER)
                .filter(column -> CellType.of(cells.at(row, column)) == content)
                .count();
    }

    private boolean hasNumbers(int row) {
        return columnsOf(CellType.NUMBER).anyMatch(column -> CellType.of(cells.at(row, column)) == CellType.NUMBER);
    }

    /** A mistyped number in the first or last row is to be named, not taken for a title or a footer. */
    private boolean hasSlip(int row, int date) {
        return IntStream.of(row - 1, row + 1)
                        .anyMatch(next ->
                                next >= 0 && next < cells.rows() && CellType.of(cells.at(next, date)) == CellType.DATE)
                && columnsOf(CellType.NUMBER)
                        .mapToObj(column -> cells.at(row, column))
                        .anyMatch(cell -> cell.matches("(?i).{0,8}\\p{Nd}\\S*|-?(?:inf|infinity|∞)")
                                && CellType.of(cell) == CellType.TEXT);
    }

    private int[] dated(int[] all, int date, ReadingLog log) throws BadInput {
        IntPredicate hasDate = row -> CellType.of(cells.at(row, date)) == CellType.DATE;
        IntPredicate isData = row -> (hasDate.test(row) && !isSubtotal(row, date))
                || (cells.at(row, date).isEmpty() && isHour(row, date + 1) && !isTotal(row));
        // A date in a title, or under the table, has no numbers beside it.
        IntPredicate isEdge = row -> hasNumbers(row)
                || hasSlip(row, date)
                || (cells.width(row) > date + 1 && count(row, CellType.TEXT) == 0);
        int first = 0;
        int last = all.length - 1;
        while (first <= last
                && !(hasDate.test(all[first])
                        && isEdge.test(all[first])
                        && (hasNumbers(all[first]) || first == last || isData.test(all[first + 1])))) {
            first++;
        }
        while (last >= first && !(isData.test(all[last]) && isEdge.test(all[last]))) {
            last--;
        }
        var kept = IntStream.builder();
        var skipped = new ArrayList<Integer>();
        for (int i = Math.max(0, first - 1); i <= Math.min(last + 1, all.length - 1); i++) {
            int row = all[i];
            boolean isInside = i >= first && i <= last;
            String cell = cells.at(row, date);
            if (isInside && isData.test(row)) {
                kept.add(row);
            } else if (hasNumbers(row)
                    && !isTotal(row)
                    && !isSubtotal(row, date)
                    && (isInside || (cell.matches("\\d.{5,}") && count(row, CellType.TEXT) == 0))) {
                throw cells.error(row, Text.of("data.notATime", Text.quoted(cell)));
            } else if (isInside && !cells.row(row).isEmpty()) {
                refuseSecondTable(row, all[first]);
                skipped.add(row);
            }
        }
        noteSkipped(skipped, log);
        return kept.build().toArray();
    }

    private boolean isHour(int row, int column) {
        String cell = cells.at(row, column);
        return CellType.of(cell) == CellType.CLOCK
                || (Transposer.hourNumber(cell).isPresent() && cells.row(row).size() > column + 1);
    }

    private boolean isTotal(int row) {
        return cells.row(row).stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .filter(Words.TOTAL::in)
                .isPresent();
    }

    /** A day's total has its date, and a word in place of the hour. */
    private boolean isSubtotal(int row, int date) {
        String hour = cells.at(row, date + 1);
        return contents.size() > date + 2
                && contents.get(date + 1).isValue()
                && !hour.isEmpty()
                && Character.isLetter(hour.charAt(0))
                && Words.TOTAL.in(hour);
    }

    /** The same headings again, as where downloads were joined, are no other table. */
    private void refuseSecondTable(int row, int firstRow) throws BadInput {
        if (count(row, CellType.TEXT) == columnsOf(CellType.NUMBER).count()
                && Words.TIME.in(cells.at(row, 0))
                && !repeatsHeadings(cells, row, firstRow)) {
            throw cells.error(row, Text.of("data.secondTable"));
        }
    }

    static boolean repeatsHeadings(Cells cells, int row, int firstRow) {
        return IntStream.range(Math.max(0, firstRow - SAMPLE), firstRow)
                .anyMatch(above -> cells.at(above, 0).equals(cells.at(row, 0))
                        && cells.row(above).equals(cells.row(row)));
    }

    /** Without times, a row that is left out shifts all later ones, so an empty row among the numbers is a gap. */
    private int[] undated(int[] all, boolean startIsGiven, ReadingLog log) throws Doubt {
        int width = IntStream.of(rows).map(cells::width).sorted().toArray()[rows.length / 2];
        IntPredicate isMarked = row -> !cells.row(row).isEmpty()
                && cells.row(row).stream().allMatch(cell -> CellType.isMissing(cell) && !cell.matches("[-_*.]{3,}"));
        IntPredicate isData =
                row -> hasNumbers(row) && count(row, CellType.NUMBER) > count(row, CellType.TEXT) && !isTotal(row);
        int first = 0;
        int last = all.length - 1;
        while (first <= last && !(isData.test(all[first]) && cells.width(all[first]) >= width)) {
            first++;
        }
        while (last >= first && !isData.test(all[last])) {
            last--;
        }
        if (!startIsGiven && first < last) {
            int filled = IntStream.of(rows)
                    .map(row -> cells.row(row).size())
                    .sorted()
                    .toArray()[rows.length / 2];
            first += new Preamble(
                            this,
                            Arrays.copyOfRange(all, first, last + 1),
                            Math.max(
                                    filled,
                                    columnsOf(CellType.NUMBER)
                                                    .filter(column -> column < width && isOftenFilled(column))
                                                    .max()
                                                    .orElse(0)
                                            + 1))
                    .length(log);
        }
        while (first > 1 && first <= last && isMarked.test(all[first - 1])) {
            first--;
        }
        // A slip in the last number is to be named, not taken for a footer.
        while (last >= first
                && last + 1 < all.length
                && (isMarked.test(all[last + 1]) || cells.at(all[last + 1], 0).matches("-?\\d\\S*"))) {
            last++;
        }
        int[] span = Arrays.copyOfRange(all, Math.min(first, last + 1), last + 1);
        boolean isDoubleSpaced = span.length > 4
                && IntStream.range(0, span.length)
                        .allMatch(i -> cells.row(span[i]).isEmpty() == (i % 2 == 1));
        var skipped = new ArrayList<Integer>();
        var kept = IntStream.builder();
        for (int row : span) {
            boolean isSpacer = isDoubleSpaced || (width > 1 && cells.width(row) <= 1 && cells.sheet.isEmpty());
            if (cells.row(row).isEmpty() ? !isSpacer : isData.test(row) || !repeatsHeadings(cells, row, span[0])) {
                kept.add(row);
            } else if (!isDoubleSpaced) {
                skipped.add(row);
            }
        }
        noteSkipped(skipped, log);
        return kept.build().toArray();
    }

    private boolean isOftenFilled(int column) {
        return IntStream.of(rows)
                        .filter(row -> !cells.at(row, column).isEmpty())
                        .count()
                > 2;
    }

    private void noteSkipped(List<Integer> skipped, ReadingLog log) {
        if (!skipped.isEmpty()) {
            log.note("data.did.skipRows", skipped.size(), Integer.toString(cells.line(skipped.get(0))));
        }
    }
}
