package entente.lp.interior;

/**
 * A list of assignments {@code out = (from − Σ a × b) × factor}, whose operands are numbered cells. A cell holds one
 * number for each lane. A Cholesky factorisation and its triangular solves are such lists, written once for a program.
 */
final class Recipe {
    /** In place of a factor's cell: the assignment has no factor. */
    static final int NO_FACTOR = -1;

    private static final int HEAD = 4;

    /** For each assignment: out, from, factor and the number of terms, and then the two cells of each term. */
    private final int[] code;

    private Recipe(int[] code) {
        this.code = code;
    }

    static final class Writer {
        private final IntList code = new IntList();

        /** @param terms the cells a and b of each term, in turn */
        void assign(int out, int from, IntList terms, int factor) {
            code.add(out);
            code.add(from);
            code.add(factor);
            code.add(terms.size() / 2);
            for (int k = 0; k < terms.size(); k++) {
                code.add(terms.get(k));
            }
        }

        /** Subtracts the terms from a pivot, and replaces it by its inverse square root in the lanes that have its row. */
        void invertPivot(int pivot, IntList terms, int present) {
            assign(pivot, pivot, terms, NO_FACTOR - 1 - present);
        }

        Recipe done() {
            return new Recipe(code.toArray());
        }
    }

    void run(double[][] cells) {
        for (int at = 0; at < code.length; at += HEAD + 2 * code[at + 3]) {
            assign(cells, at);
        }
    }

    private void assign(double[][] cells, int at) {
        double[] out = cells[code[at]];
        double[] from = cells[code[at + 1]];
        int factor = code[at + 2];
        int terms = code[at + 3];
        if (factor < 0) {
            subtractTerms(cells, out, from, at + HEAD, terms);
            if (factor != NO_FACTOR) {
                Lanes.inverseRoot(out, cells[NO_FACTOR - 1 - factor]);
            }
        } else if (terms == 0) {
            Lanes.product(out, from, cells[factor]);
        } else {
            subtractTerms(cells, out, from, at + HEAD + 2, terms - 1);
            Lanes.lessThenTimes(
                    out, terms == 1 ? from : out, cells[code[at + HEAD]], cells[code[at + HEAD + 1]], cells[factor]);
        }
    }

    /** Does nothing if there are no terms. */
    private void subtractTerms(double[][] cells, double[] out, double[] from, int first, int terms) {
        int k = first;
        int end = first + 2 * terms;
        if (terms % 3 == 1) {
            Lanes.less(out, from, cells[code[k]], cells[code[k + 1]]);
            k += 2;
        } else if (terms % 3 == 2) {
            Lanes.less(out, from, cells[code[k]], cells[code[k + 1]], cells[code[k + 2]], cells[code[k + 3]]);
            k += 4;
        } else if (terms > 0 && from != out) {
            System.arraycopy(from, 0, out, 0, out.length);
        }
        for (; k < end; k += 6) {
            Lanes.subtract(
                    out,
                    cells[code[k]],
                    cells[code[k + 1]],
                    cells[code[k + 2]],
                    cells[code[k + 3]],
                    cells[code[k + 4]],
                    cells[code[k + 5]]);
        }
    }
}
