package entente.lp.interior;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Orders the nodes of a graph so that eliminating them adds few edges: always the node with the fewest neighbours.
 *
 * <p>It keeps the elimination graph itself, which costs about as much as one factorisation of a narrow band. The
 * lists of crowded nodes, such as a month's quota, are never scanned, so such nodes do not make it quadratic.
 */
final class MinimumDegree {
    private static final int CROWDED = 200;
    private static final int NONE = -1;

    private final int count;
    private final int[][] neighbours;
    private final int[] listed;
    private final int[] degree;
    private final boolean[] crowded;
    private final boolean[] eliminated;
    private final Set<Long> crowdedEdges = new HashSet<>();
    private final int[] seenBy;
    private int visit;

    // One doubly linked list of nodes for each degree.
    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private int lowestDegree;

    private MinimumDegree(int[][] graph, int count) {
        this.count = count;
        int size = graph.length;
        neighbours = graph;
        listed = new int[size];
        degree = new int[size];
        crowded = new boolean[size];
        eliminated = new boolean[size];
        seenBy = new int[size];
        first = new int[size + 1];
        next = new int[size];
        previous = new int[size];
        Arrays.fill(first, NONE);
        for (int node = size - 1; node >= 0; node--) {
            listed[node] = graph[node].length;
            degree[node] = listed[node];
            crowded[node] = node >= count || degree[node] > CROWDED;
            enqueue(node);
        }
        for (int node = 0; node < count; node++) {
            for (int k = 0; crowded[node] && k < listed[node]; k++) {
                if (crowded[graph[node][k]]) {
                    crowdedEdges.add(edge(node, graph[node][k]));
                }
            }
        }
    }

    /** The first so many nodes, in the order of their elimination. The other nodes stay, and count as neighbours. */
    static int[] order(Cliques cliques, int count) {
        return new MinimumDegree(cliques.graph(), count).eliminateAll();
    }

    private int[] eliminateAll() {
        int[] order = new int[count];
        for (int position = 0; position < order.length; position++) {
            while (first[lowestDegree] == NONE) {
                lowestDegree++;
            }
            order[position] = first[lowestDegree];
            eliminate(order[position]);
        }
        return inTreeOrder(order);
    }

    private void eliminate(int node) {
        dequeue(node);
        dropEliminated(node);
        eliminated[node] = true;
        int[] clique = neighbours[node];
        int size = listed[node];
        for (int k = 0; k < size; k++) {
            dequeue(clique[k]);
            degree[clique[k]]--;
        }
        for (int k = 0; k < size; k++) {
            if (clique[k] < count) {
                joinToClique(clique[k], clique, size);
            }
        }
        for (int k = 0; k < size; k++) {
            enqueue(clique[k]);
        }
    }

    private void joinToClique(int node, int[] clique, int size) {
        if (!crowded[node]) {
            dropEliminated(node);
        }
        for (int k = 0; k < size; k++) {
            int other = clique[k];
            if (other == node) {
                continue;
            }
            if (crowded[node]) {
                if (crowded[other] && crowdedEdges.add(edge(node, other))) {
                    append(node, other);
                }
            } else if (seenBy[other] != visit) {
                append(node, other);
                if (crowded[other] && other < count) {
                    append(other, node);
                }
            }
        }
    }

    /** Also marks the remaining neighbours as seen in this visit. */
    private void dropEliminated(int node) {
        visit++;
        int[] list = neighbours[node];
        int kept = 0;
        for (int k = 0; k < listed[node]; k++) {
            if (!eliminated[list[k]]) {
                seenBy[list[k]] = visit;
                list[kept++] = list[k];
            }
        }
        listed[node] = kept;
    }

    private void append(int node, int other) {
        if (listed[node] == neighbours[node].length) {
            neighbours[node] = Arrays.copyOf(neighbours[node], 2 * listed[node] + 2);
        }
        neighbours[node][listed[node]++] = other;
        degree[node]++;
    }

    private long edge(int from, int to) {
        return (long) from * neighbours.length + to;
    }

    private void enqueue(int node) {
        if (node >= count) {
            return;
        }
        int head = first[degree[node]];
        next[node] = head;
        previous[node] = NONE;
        if (head != NONE) {
            previous[head] = node;
        }
        first[degree[node]] = node;
        lowestDegree = Math.min(lowestDegree, degree[node]);
    }

    private void dequeue(int node) {
        if (node >= count) {
            return;
        }
        if (previous[node] == NONE) {
            first[degree[node]] = next[node];
        } else {
            next[previous[node]] = next[node];
        }
        if (next[node] != NONE) {
            previous[next[node]] = previous[node];
        }
    }

    /** An order with the same fill in which each subtree of the elimination tree is contiguous, for the cache. */
    private int[] inTreeOrder(int[] order) {
        int size = order.length;
        int[] position = new int[neighbours.length];
        Arrays.fill(position, size);
        for (int i = 0; i < size; i++) {
            position[order[i]] = i;
        }
        int[] parent = new int[size];
        int[] descendants = new int[size + 1];
        for (int i = 0; i < size; i++) {
            parent[i] = size;
            for (int k = 0; k < listed[order[i]]; k++) {
                parent[i] = Math.min(parent[i], position[neighbours[order[i]][k]]);
            }
            descendants[parent[i]] += descendants[i] + 1;
        }
        // The child eliminated last carries the band; it goes first, so that a node's own leaves stand next to it.
        int[] nextFree = new int[size + 1];
        int[] result = new int[size];
        for (int i = size - 1; i >= 0; i--) {
            nextFree[i] = nextFree[parent[i]];
            nextFree[parent[i]] += descendants[i] + 1;
            result[nextFree[i] + descendants[i]] = order[i];
        }
        return result;
    }
}
