package entente.study.fairness;

import entente.lp.Linear;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A set of designs: a range of values for some of the model's integer columns. Any other column keeps its own bounds.
 *
 * @param closed columns that are held at zero, such as one side of a contract's take-or-pay floor
 */
record DesignRange(Map<Integer, Span> spans, Set<Integer> closed) {
    static final DesignRange ALL = new DesignRange(Map.of());

    /** The whole numbers from the lowest to the highest. */
    record Span(double lowest, double highest) {

        boolean holds(Span other) {
            return lowest <= other.lowest && other.highest <= highest;
        }

        boolean meets(Span other) {
            return lowest <= other.highest && other.lowest <= highest;
        }

        Span joined(Span other) {
            return new Span(Math.min(lowest, other.lowest), Math.max(highest, other.highest));
        }
    }

    DesignRange {
        spans = Collections.unmodifiableMap(new TreeMap<>(spans));
        closed = Set.copyOf(closed);
    }

    private DesignRange(Map<Integer, Span> spans) {
        this(spans, Set.of());
    }

    DesignRange closing(Set<Integer> columns) {
        return new DesignRange(spans, columns);
    }

    /** All designs that the program's bounds allow. */
    static DesignRange of(Program program) {
        return each(program, column -> new Span(program.lower(column), program.upper(column)));
    }

    /** The one design of a solution of the program. */
    static DesignRange only(Program program, Solution solution) {
        return each(program, column -> {
            double value = Math.rint(solution.value(Linear.column(column))) + 0.0;
            return new Span(value, value);
        });
    }

    private static DesignRange each(Program program, Function<Integer, Span> span) {
        return new DesignRange(program.integers().stream().collect(Collectors.toMap(column -> column, span)));
    }

    Span span(int column) {
        return Objects.requireNonNull(spans.get(column));
    }

    /** The columns that may still take more than one value. */
    List<Integer> open() {
        return spans.keySet().stream()
                .filter(column -> span(column).lowest() < span(column).highest())
                .toList();
    }

    /** The smallest range that holds both. Both must cover the same columns. */
    DesignRange joined(DesignRange other) {
        var joined = new TreeMap<>(spans);
        joined.replaceAll((column, span) -> span.joined(other.span(column)));
        return new DesignRange(joined);
    }

    /** The designs in which the column is at most this number, and those in which it is larger. */
    List<DesignRange> splitAbove(int column, double number) {
        var whole = span(column);
        return List.of(
                with(column, new Span(whole.lowest(), number)), with(column, new Span(number + 1, whole.highest())));
    }

    private DesignRange with(int column, Span span) {
        var changed = new TreeMap<>(spans);
        changed.put(column, span);
        return new DesignRange(changed);
    }

    /** Narrows the bounds in the builder, and returns it. */
    ProgramBuilder restrict(ProgramBuilder program) {
        spans.forEach((column, span) -> program.bound(column, span.lowest(), span.highest()));
        closed.forEach(column -> program.bound(column, 0, 0));
        return program;
    }

    Program restrict(Program program) {
        return program.with(builder -> restrict(builder));
    }
}
