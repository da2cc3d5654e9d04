package entente.exchange;

import entente.lp.Label;
import entente.lp.Program;
import entente.text.UserText;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A program in the free MPS format, which HiGHS, GLPK and most other solvers read. */
final class MpsText {
    private static final String OBJECTIVE = "total_cost";

    /** Solvers disagree on the sign of an objective's constant, so a column that is fixed at 1 carries it. */
    private static final String CONSTANT = "constant_costs";

    private final Program program;
    private final StringBuilder text = new StringBuilder();
    private final List<String> rows;
    private final List<String> columns;
    private final Set<Integer> integers;

    private MpsText(Program program) {
        this.program = program;
        rows = names(program.rows(), program::rowLabel, program::rowStep);
        columns = names(program.columns(), program::columnLabel, program::columnStep);
        integers = Set.copyOf(program.integers());
    }

    /** The comments stand at the top of the file. */
    static String of(String name, List<String> comments, Program program) {
        var mps = new MpsText(program);
        comments.forEach(comment -> mps.text.append("* ").append(comment).append('\n'));
        mps.text.append("NAME ").append(plain(name)).append('\n');
        mps.writeRows();
        mps.writeColumns();
        mps.writeSides();
        mps.writeBounds();
        return mps.text.append("ENDATA\n").toString();
    }

    /** ELEMENT.ROLE, then .cN for a period or a scenario, .tN for a step, and .N where that is still not the only one. */
    private static List<String> names(int count, IntFunction<Label> labelOf, IntUnaryOperator stepOf) {
        var stems = new HashMap<Label, String>();
        var uses = new HashMap<String, Integer>();
        return IntStream.range(0, count)
                .mapToObj(index -> {
                    String name = stems.computeIfAbsent(labelOf.apply(index), MpsText::stem)
                            + (stepOf.applyAsInt(index) == Program.NO_STEP
                                    ? ""
                                    : ".t" + (stepOf.applyAsInt(index) + 1));
                    int use = uses.merge(name, 1, Integer::sum);
                    return use == 1 ? name : name + "." + use;
                })
                .toList();
    }

    private static String stem(Label label) {
        return (label.element().isEmpty() ? "study" : plain(label.element())) + "."
                + (label.role().isEmpty() ? "rule" : plain(label.role()))
                + (label.block() == Label.SHARED ? "" : ".c" + (label.block() + 1));
    }

    /** Not every solver takes blanks, accents or other scripts in a name. */
    private static String plain(String name) {
        return UserText.folded(name).replaceAll("[^a-z0-9_-]", "_");
    }

    private void line(String... fields) {
        text.append(' ').append(String.join(" ", fields)).append('\n');
    }

    private static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    private void writeRows() {
        text.append("ROWS\n");
        line("N", OBJECTIVE);
        for (int row = 0; row < program.rows(); row++) {
            double lower = program.rowLower(row);
            line(
                    lower == program.rowUpper(row)
                            ? "E"
                            : Double.isFinite(lower) ? "G" : Double.isFinite(program.rowUpper(row)) ? "L" : "N",
                    rows.get(row));
        }
    }

    private void writeColumns() {
        // The program is stored by rows, and the format goes by columns. So each entry points to the next one of its
        // column.
        int[] first = new int[program.columns()];
        int[] next = new int[program.entries()];
        int[] rowOf = new int[program.entries()];
        Arrays.fill(first, -1);
        for (int row = program.rows() - 1; row >= 0; row--) {
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                rowOf[entry] = row;
                next[entry] = first[program.column(entry)];
                first[program.column(entry)] = entry;
            }
        }
        text.append("COLUMNS\n");
        for (int column = 0; column < program.columns(); column++) {
            boolean isWhole = integers.contains(column);
            if (isWhole && !integers.contains(column - 1)) {
                line("MARKER", "'MARKER'", "'INTORG'");
            }
            if (program.cost(column) != 0 || first[column] < 0) {
                line(columns.get(column), OBJECTIVE, number(program.cost(column)));
            }
            for (int entry = first[column]; entry >= 0; entry = next[entry]) {
                line(columns.get(column), rows.get(rowOf[entry]), number(program.value(entry)));
            }
            if (isWhole && !integers.contains(column + 1)) {
                line("MARKER", "'MARKER'", "'INTEND'");
            }
        }
        line(CONSTANT, OBJECTIVE, number(program.objectiveAt(new double[program.columns()])));
    }

    private void writeSides() {
        text.append("RHS\n");
        for (int row = 0; row < program.rows(); row++) {
            double side = Double.isFinite(program.rowLower(row)) ? program.rowLower(row) : program.rowUpper(row);
            if (side != 0 && Double.isFinite(side)) {
                line("RHS", rows.get(row), number(side));
            }
        }
        text.append("RANGES\n");
        for (int row = 0; row < program.rows(); row++) {
            double width = program.rowUpper(row) - program.rowLower(row);
            if (width > 0 && Double.isFinite(width)) {
                line("RANGE", rows.get(row), number(width));
            }
        }
    }

    private void writeBounds() {
        text.append("BOUNDS\n");
        for (int column = 0; column < program.columns(); column++) {
            String name = columns.get(column);
            double lower = program.lower(column);
            double upper = program.upper(column);
            if (lower == upper) {
                line("FX", "BOUND", name, number(lower));
                continue;
            }
            if (Double.isInfinite(lower)) {
                line("MI", "BOUND", name);
            } else if (lower != 0) {
                line("LO", "BOUND", name, number(lower));
            }
            if (Double.isFinite(upper)) {
                line("UP", "BOUND", name, number(upper));
            } else if (integers.contains(column)) {
                // Some solvers take an integer with no upper bound for a binary.
                line("PL", "BOUND", name);
            }
        }
        line("FX", "BOUND", CONSTANT, "1");
    }
}
