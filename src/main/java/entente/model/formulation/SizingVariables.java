package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.project.Project;
import entente.project.time.Period;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The program while it is written, with the part that all periods and scenarios share: the sizes, and what building them brings. */
final class SizingVariables {
    final ProgramBuilder program = new ProgramBuilder();
    final LedgerExpressions books;
    final Map<String, StagedSize> sizes = new LinkedHashMap<>();

    /** The project as it is at the start of each stage. */
    final List<Project> stages;
    /** Of the gas storages' compressors, by the storage's id. */
    final Map<String, StagedSize> compressors = new HashMap<>();

    /** Sizes that cost nothing, and should still be as small as they can be. */
    final Linear.Sum waste = new Linear.Sum();

    final SettledSizes settledSizes;

    /** How each whole number follows from the sizes. */
    final Map<Integer, ToDoubleFunction<double[]>> implied = new LinkedHashMap<>();

    final boolean isStaged;

    /** On a rolling horizon, the steps that each window keeps. It is zero with perfect foresight. */
    int keptSteps;

    final Imbalances imbalances = new Imbalances();

    /** The rows that limit a total over several steps. */
    final BitSet budgetRows = new BitSet();

    SizingVariables(Project project, SettledSizes settledSizes) {
        books = new LedgerExpressions(project);
        var chronology = project.chronology();
        stages = project.hasPeriods()
                ? chronology.stages().stream()
                        .map(chronology::firstPeriodOf)
                        .map(project::in)
                        .toList()
                : List.of(project);
        isStaged = project.hasPeriods();
        this.settledSizes = settledSizes;
    }

    /** The years for which this stage builds. */
    Period vintage(int stage) {
        return isStaged ? Period.from(stages.get(stage).period().firstYear()) : Period.WHOLE_LIFE;
    }

    /** The number of the stage in which the period lies. */
    int stageOf(Period period) {
        return (int) IntStream.range(1, stages.size())
                .filter(stage -> vintage(stage).firstYear() <= period.firstYear())
                .count();
    }

    /** Tells a later stage's columns and rows from those of the first. */
    static String role(String name, int stage) {
        return stage == 0 ? name : name + "_stage_" + (stage + 1);
    }

    /** Adds a column that all scenarios share, to the element that is being written. */
    int addColumn(String role, double lowest, double highest) {
        int column = program.labelled(
                program.label().as(role).shared(), () -> program.addColumns(1).first());
        program.bound(column, lowest, highest);
        return column;
    }

    int addInteger(String role, double lowest, double highest) {
        return program.labelled(program.label().as(role).shared(), () -> program.addInteger(lowest, highest));
    }
}
