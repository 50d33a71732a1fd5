package org.cutset.internal.compile;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The maximal cliques that an order of elimination makes, each with its parent or -1. */
public record MaximalCliques(int[][] members, int[] parents) {
    public static MaximalCliques of(int[] sizes, int[][] scopes, int[] order) {
        EliminationGraph graph = new EliminationGraph(sizes, scopes, false);
        Elimination.Builder steps = new Elimination.Builder();
        for (int v : order) {
            steps.add(v, graph.eliminate(v));
        }
        Elimination elimination = steps.build();
        int[] holders = elimination.holders(sizes.length);
        int[] next = elimination.parents(sizes.length);
        int[] maximal = IntStream.range(0, order.length)
                .filter(step -> holders[step] == step)
                .toArray();
        int[] parents = new int[maximal.length];
        Arrays.fill(parents, -1);
        for (int step = 0; step < order.length; step++) {
            if (next[step] >= 0 && holders[next[step]] != holders[step]) {
                parents[Arrays.binarySearch(maximal, holders[step])] =
                        Arrays.binarySearch(maximal, holders[next[step]]);
            }
        }
        return new MaximalCliques(
                Arrays.stream(maximal).mapToObj(elimination::clique).toArray(int[][]::new), parents);
    }
}
