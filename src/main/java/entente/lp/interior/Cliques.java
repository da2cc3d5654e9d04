package entente.lp.interior;

/** The pattern of a symmetric matrix, as groups of nodes that all meet each other. The rows of one column are such a group. */
final class Cliques {
    final int nodes;
    private final IntList start = new IntList();
    private final IntList members = new IntList();

    Cliques(int nodes) {
        this.nodes = nodes;
        start.add(0);
    }

    /** A node beyond this pattern's is left out. */
    void addMember(int node) {
        if (node < nodes) {
            members.add(node);
        }
    }

    /** Ends the clique whose members have just been added. */
    void close() {
        start.add(members.size());
    }

    void addPair(int one, int other) {
        addMember(one);
        addMember(other);
        close();
    }

    /** Adds a clique for each of the matrix's first columns. */
    void addColumns(Matrix matrix, int count) {
        for (int column = 0; column < count; column++) {
            for (int k = matrix.start[column]; k < matrix.start[column + 1]; k++) {
                addMember(matrix.row[k]);
            }
            close();
        }
    }

    /** A matrix of zeros with a column for each clique. */
    Matrix asColumns() {
        return new Matrix(nodes, start.toArray(), members.toArray(), new double[members.size()]);
    }

    /** Each node's neighbours. */
    int[][] graph() {
        var byCliques = asColumns();
        var byNodes = byCliques.transposed();
        int[][] graph = new int[nodes][];
        int[] seenBy = new int[nodes];
        var found = new IntList();
        for (int node = 0; node < nodes; node++) {
            found.clear();
            seenBy[node] = node + 1;
            for (int k = byNodes.start[node]; k < byNodes.start[node + 1]; k++) {
                int clique = byNodes.row[k];
                for (int e = byCliques.start[clique]; e < byCliques.start[clique + 1]; e++) {
                    if (seenBy[byCliques.row[e]] != node + 1) {
                        seenBy[byCliques.row[e]] = node + 1;
                        found.add(byCliques.row[e]);
                    }
                }
            }
            graph[node] = found.toArray();
        }
        return graph;
    }
}
