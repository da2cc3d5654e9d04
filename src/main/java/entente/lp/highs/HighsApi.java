package entente.lp.highs;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS's C interface that Entente calls. Names and codes are those of highs_c_api.h. */
interface HighsApi extends Library {
    int ERROR = -1;
    int BY_ROWS = 2;
    int MINIMISE = 1;

    int MODEL_OPTIMAL = 7;
    int MODEL_INFEASIBLE = 8;
    int MODEL_UNBOUNDED = 10;

    int SIMPLEX_INTERRUPT = 1;
    int IPM_INTERRUPT = 2;
    int MIP_IMPROVING_SOLUTION = 4;
    int MIP_INTERRUPT = 6;
    int INTEGER = 1;

    /** The first field of {@code dataIn} is the flag that interrupts the solve. */
    interface Interrupt extends Callback {
        void invoke(int type, Pointer message, Pointer dataOut, Pointer dataIn, Pointer userData);
    }

    Pointer Highs_create();

    void Highs_destroy(Pointer highs);

    int Highs_getSizeofHighsInt(Pointer highs);

    int Highs_setBoolOptionValue(Pointer highs, String option, int value);

    int Highs_setIntOptionValue(Pointer highs, String option, int value);

    int Highs_setStringOptionValue(Pointer highs, String option, String value);

    int Highs_setCallback(Pointer highs, Interrupt callback, @Nullable Pointer userData);

    int Highs_startCallback(Pointer highs, int type);

    int Highs_passLp(
            Pointer highs,
            int columns,
            int rows,
            int entries,
            int format,
            int sense,
            double offset,
            double[] cost,
            double[] columnLower,
            double[] columnUpper,
            double[] rowLower,
            double[] rowUpper,
            int[] start,
            int[] index,
            double[] value);

    int Highs_changeColIntegrality(Pointer highs, int column, int integrality);

    int Highs_changeColsCostByRange(Pointer highs, int first, int last, double[] cost);

    int Highs_changeColsBoundsByRange(Pointer highs, int first, int last, double[] lower, double[] upper);

    int Highs_changeRowsBoundsByRange(Pointer highs, int first, int last, double[] lower, double[] upper);

    int Highs_run(Pointer highs);

    int Highs_getModelStatus(Pointer highs);

    int Highs_getDoubleInfoValue(Pointer highs, String info, double[] value);

    /** The address of a number or of an array in a callback's {@code dataOut}. */
    Pointer Highs_getCallbackDataOutItem(Pointer dataOut, String item);

    int Highs_getSolution(
            Pointer highs,
            double[] columnValues,
            double @Nullable [] columnDuals,
            double @Nullable [] rowValues,
            double[] rowDuals);
}
