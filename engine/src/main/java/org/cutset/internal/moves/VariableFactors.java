package org.cutset.internal.moves;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.Incidence;

/** A factor graph as each variable sees it: its factors, and its stride in each. No entry may be above 1. */
public final class VariableFactors {
    final FactorGraph graph;
    final int[][] factorsOf;
    final int[][] stridesOf;
    final int largestSize;

    public VariableFactors(FactorGraph graph) {
        this.graph = graph;
        factorsOf = Incidence.invert(graph.scopes(), graph.variables());
        stridesOf = Arrays.stream(factorsOf).map(int[]::clone).toArray(int[][]::new);
        int[] filled = new int[graph.variables()];
        for (int[] scope : graph.scopes()) {
            int[] strides = graph.strides(scope);
            for (int i = 0; i < scope.length; i++) {
                stridesOf[scope[i]][filled[scope[i]]++] = strides[i];
            }
        }
        largestSize = Math.max(3, Arrays.stream(graph.sizes()).max().orElse(0));
    }

    public FactorGraph graph() {
        return graph;
    }

    public int[] factorsOf(int variable) {
        return factorsOf[variable];
    }

    public int[] stridesOf(int variable) {
        return stridesOf[variable];
    }

    /** Scratch space for the weights of any variable. */
    public double[] newWeights() {
        return new double[largestSize];
    }

    /** About how many operations the conditionals of all variables take. */
    public double sweepCost() {
        return 10
                + IntStream.range(0, factorsOf.length)
                        .mapToDouble(v -> (factorsOf[v].length + 3.0) * (graph.sizes()[v] + 2))
                        .sum();
    }
}
