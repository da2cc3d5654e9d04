package entente.lp.interior;

import java.util.ArrayList;
import java.util.List;

/** Adds what each lane's factorisation leaves between its shared slots to the outer {@link Factor}, always in the order of the lanes. */
final class LaneSums {
    /** A cell of the bundles, and its place in the factor for each lane. */
    private static final class Destination {
        final int cell;
        final int[] places;
        boolean isOnePlace = true;

        Destination(int cell, int lanes) {
            this.cell = cell;
            places = new int[lanes];
        }
    }

    private final Factor factor;
    private final List<Bundle> bundles;
    private final List<Destination> diagonals = new ArrayList<>();
    private final List<Destination> complements = new ArrayList<>();

    LaneSums(Factor factor, List<Bundle> bundles, LaneRecipes recipes, int[][] sharedNodes) {
        this.factor = factor;
        this.bundles = bundles;
        for (int i = 0; i < sharedNodes.length; i++) {
            diagonals.add(destination(recipes.sharedDiagonal(i), sharedNodes[i], sharedNodes[i]));
            for (int j = 0; j <= i; j++) {
                if (recipes.schur[i][j] != LaneRecipes.ZERO) {
                    complements.add(destination(recipes.schur[i][j], sharedNodes[i], sharedNodes[j]));
                }
            }
        }
    }

    private Destination destination(int cell, int[] nodes, int[] others) {
        var destination = new Destination(cell, nodes.length);
        int[] places = destination.places;
        for (int lane = 0; lane < nodes.length; lane++) {
            if (nodes[lane] == EntrySlots.EMPTY || others[lane] == EntrySlots.EMPTY) {
                places[lane] = Factor.NOWHERE;
            } else if (lane > 0 && nodes[lane] == nodes[lane - 1] && others[lane] == others[lane - 1]) {
                places[lane] = places[lane - 1];
            } else {
                places[lane] = factor.place(Math.min(nodes[lane], others[lane]), Math.max(nodes[lane], others[lane]));
            }
            destination.isOnePlace &= places[lane] == places[0];
        }
        return destination;
    }

    /** The short columns' products on the diagonal, before the elimination cancels most of them. */
    void addDiagonals() {
        add(diagonals);
    }

    void addSchurComplements() {
        add(complements);
    }

    private void add(List<Destination> destinations) {
        for (var destination : destinations) {
            for (var bundle : bundles) {
                if (destination.isOnePlace) {
                    factor.addAll(destination.places[0], bundle.cell(destination.cell));
                } else {
                    factor.addEach(destination.places, bundle.firstLane, bundle.cell(destination.cell));
                }
            }
        }
    }
}
