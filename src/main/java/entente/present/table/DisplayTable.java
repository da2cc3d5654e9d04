package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.present.Summary;
import entente.project.Names;
import entente.project.Project;
import entente.project.Units;
import entente.project.component.Component;
import entente.project.component.Size;
import entente.project.contract.Actor;
import entente.study.Standing;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of cells under headings. The first cell of a row names it.
 *
 * @param note a sentence on how to read it
 */
public record DisplayTable(String title, String note, List<String> headings, List<List<Cell>> rows) {
    /**
     * Words for people; and for spreadsheets, where it is a figure, the whole number and its unit.
     *
     * @param isStressed whether it is what the reader should look at first
     * @param bar drawn beside the words, wherever the table is a picture
     */
    public record Cell(String text, OptionalDouble number, String unit, boolean isStressed, Optional<Bar> bar) {
        public static Cell of(String text) {
            return new Cell(UserText.oneLine(text), OptionalDouble.empty(), "", false, Optional.empty());
        }

        public static Cell of(String text, double number, String unit) {
            return new Cell(text, OptionalDouble.of(number + 0.0), unit, false, Optional.empty());
        }

        public static Cell amount(double number, String unit) {
            return of(Numbers.withUnit(number, unit), number, unit);
        }

        public static Cell money(Project project, double amount) {
            String currency = project.economics().currency();
            return of(Numbers.money(amount, currency), amount, currency);
        }

        public static Cell price(Project project, double price, String perUnit) {
            String currency = project.economics().currency();
            return of(Numbers.price(price, currency, perUnit), price, currency + "/" + perUnit);
        }

        public static Cell share(double share) {
            return of(Numbers.percent(share, 0), 100 * share, "%");
        }

        public static Cell size(Project project, Component component, double size) {
            return of(
                    size == 0
                            ? Text.of("result.notBuilt")
                            : Names.count(project, component, size).text(),
                    size,
                    Units.of(project, component, Size.SIZE).orElse(""));
        }

        public static Cell co2(double kilograms) {
            return of(Numbers.co2(kilograms), kilograms, "kg");
        }

        /** Money of the ledger, for the time that the project's results are shown for. */
        public static Cell booked(Project project, double money) {
            return money(project, TimeBasis.of(project).money(money));
        }

        /** CO₂ of the ledger, for the time that the project's results are shown for. */
        public static Cell bookedCo2(Project project, double kilograms) {
            return co2(TimeBasis.of(project).co2(kilograms));
        }

        /** A total over one horizon, for the time that the project's results are shown for. */
        public static Cell carried(Project project, double inHorizon, String unit) {
            return amount(TimeBasis.of(project).amount(inHorizon), unit);
        }

        /** An outcome as the study has it, for the time that the project's results are shown for. */
        public static Cell outcome(Project project, Actor actor, double outcome) {
            var basis = TimeBasis.of(project);
            return of(
                    basis.words(actor, outcome).text(),
                    basis.outcome(actor, outcome),
                    Units.of(project, actor, Actor.TARGET).orElse(""));
        }

        public static Cell satisfaction(Standing standing) {
            return standing.satisfaction().isPresent()
                    ? share(standing.satisfaction().getAsDouble())
                    : of(Summary.remark(standing).orElseThrow());
        }

        public Cell with(Bar drawn) {
            return new Cell(text, number, unit, isStressed, Optional.of(drawn));
        }

        public Cell worded(String words) {
            return new Cell(words, number, unit, isStressed, bar);
        }

        public Cell stressed() {
            return new Cell(text, number, unit, true, bar);
        }

        /** As a change, with a plus before a rise. */
        public Cell signed() {
            return new Cell(Numbers.signed(number.orElse(0), text), number, unit, isStressed, bar);
        }
    }

    /** A share from 0 to 1, in a colour that is written "#rrggbb". */
    public record Bar(double share, String colour) {}

    /** Tables of about equal width, each with the first column and at most so many others. */
    public List<DisplayTable> inParts(int most) {
        int others = headings.size() - 1;
        int count = Math.max(1, (others + most - 1) / most);
        return IntStream.range(0, count)
                .mapToObj(part -> {
                    int from = 1 + part * others / count;
                    int to = 1 + (part + 1) * others / count;
                    return new DisplayTable(
                            title,
                            part == 0 ? note : "",
                            cut(headings, from, to),
                            rows.stream().map(row -> cut(row, from, to)).toList());
                })
                .toList();
    }

    private static <T> List<T> cut(List<T> row, int from, int to) {
        return Stream.concat(Stream.of(row.get(0)), row.subList(from, to).stream())
                .toList();
    }

    public boolean hasBars() {
        return rows.stream().flatMap(List::stream).anyMatch(cell -> cell.bar().isPresent());
    }

    /** With a sentence in its note on the time that its figures cover. */
    public DisplayTable covering(TimeBasis basis) {
        return new DisplayTable(title, (note + " " + basis.note().text()).strip(), headings, rows);
    }

    public DisplayTable titled(String other) {
        return new DisplayTable(other, note, headings, rows);
    }

    public boolean holdsNumbers(int column) {
        return rows.stream().anyMatch(row -> row.get(column).number().isPresent());
    }

    /** For spreadsheets: a column's one unit moves into its heading, and mixed units get a column of their own. */
    public DisplayTable withUnitsApart() {
        var titles = new ArrayList<String>();
        var lines = rows.stream().<List<Cell>>map(row -> new ArrayList<>()).toList();
        for (int column = 0; column < headings.size(); column++) {
            int index = column;
            var units = rows.stream()
                    .map(row -> row.get(index))
                    .filter(cell -> cell.number().isPresent())
                    .map(Cell::unit)
                    .distinct()
                    .toList();
            titles.add(headings.get(column)
                    + (units.size() == 1 && !units.get(0).isEmpty() ? " [" + units.get(0) + "]" : ""));
            if (units.size() > 1) {
                titles.add(Text.of("report.unit"));
            }
            for (int row = 0; row < rows.size(); row++) {
                var cell = rows.get(row).get(column);
                lines.get(row).addAll(units.size() > 1 ? List.of(cell, Cell.of(cell.unit())) : List.of(cell));
            }
        }
        return new DisplayTable(title, note, titles, lines);
    }

    /** The texts of report.heading.KEY. */
    public static List<String> headings(String... keys) {
        return Stream.of(keys).map(key -> Text.of("report.heading." + key)).toList();
    }
}
