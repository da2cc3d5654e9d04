package entente.model.formulation;

import entente.lp.Linear;
import entente.model.plan.Addition;
import entente.numerics.Tolerances;
import java.util.List;

/** The columns of one size, one for each stage. A stage that can add nothing shares the column of the stage before it. */
record StagedSize(List<Integer> columns) {
    Linear in(int stage) {
        return Linear.column(columns.get(stage));
    }

    int last() {
        return columns.get(columns.size() - 1);
    }

    /** The move that takes one unit off what the size has from this stage on. It saves an investment, and shifts none to a later stage. */
    Linear shrinking(int stage) {
        var move = new Linear.Sum();
        columns.stream().skip(stage).distinct().forEach(column -> move.add(Linear.column(column), -1));
        return move.total();
    }

    /** Takes out an addition that is only the solver's rounding. */
    void snap(double[] values, double existing, boolean mayStayUnbuilt) {
        int first = columns.get(0);
        if (mayStayUnbuilt && values[first] < existing + Tolerances.NEGLIGIBLE_AMOUNT) {
            values[first] = existing;
        }
        for (int stage = 1; stage < columns.size(); stage++) {
            double before = values[columns.get(stage - 1)];
            if (values[columns.get(stage)] < before * (1 + Addition.ROUNDING) + Tolerances.NEGLIGIBLE_AMOUNT) {
                values[columns.get(stage)] = before;
            }
        }
    }
}
