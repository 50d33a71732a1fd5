package org.cutset.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.spi.graph.IntList;

/** Vertices in the order of their elimination, each with its cutset: the neighbours that it had then. */
record Elimination(int[] order, int[][] cutsets) {
    /** For each step, the step of the first of its cutset to go; -1 if there is none. */
    int[] parents(int vertices) {
        int[] stepOf = new int[vertices];
        Arrays.fill(stepOf, order.length);
        for (int step = 0; step < order.length; step++) {
            stepOf[order[step]] = step;
        }
        int[] parents = new int[order.length];
        for (int step = 0; step < order.length; step++) {
            int first = order.length;
            for (int v : cutsets[step]) {
                first = Math.min(first, stepOf[v]);
            }
            parents[step] = first == order.length ? -1 : first;
        }
        return parents;
    }

    /**
     * Clique selection: for each step, the step whose maximal clique holds its own. A clique is not maximal just when
     * it is the whole cutset of an earlier step.
     */
    int[] holders(int vertices) {
        int[] parents = parents(vertices);
        int[] holders = IntStream.range(0, order.length).toArray();
        for (int step = 0; step < order.length; step++) {
            int parent = parents[step];
            if (parent >= 0 && cutsets[step].length == cutsets[parent].length + 1) {
                holders[parent] = holders[step];
            }
        }
        return holders;
    }

    /** The vertex of a step together with its cutset. */
    int[] clique(int step) {
        int[] clique = Arrays.copyOf(cutsets[step], cutsets[step].length + 1);
        clique[clique.length - 1] = order[step];
        return clique;
    }

    /** Adds the maximal cliques and the messages to a cost. */
    void addTo(TreeCost cost, int[] sizes) {
        int[] holders = holders(sizes.length);
        for (int step = 0; step < order.length; step++) {
            cost.addStep(sizes, order[step], cutsets[step], holders[step] == step);
        }
    }

    /** Collects the steps of an elimination. */
    static final class Builder {
        private final IntList order = new IntList();
        private final List<int[]> cutsets = new ArrayList<>();

        void add(int vertex, int[] cutset) {
            order.add(vertex);
            cutsets.add(cutset);
        }

        /** Appends an elimination of a subgraph, whose vertex i is {@code members[i]} here. */
        void addAll(Elimination part, int[] members) {
            for (int step = 0; step < part.order.length; step++) {
                int[] cutset = part.cutsets[step].clone();
                Arrays.setAll(cutset, i -> members[cutset[i]]);
                add(members[part.order[step]], cutset);
            }
        }

        Elimination build() {
            return new Elimination(order.toArray(), cutsets.toArray(int[][]::new));
        }
    }
}
