package org.cutset.internal.problem;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.numeric.Categorical;

/**
 * The variables of a model that have no data below them. They say nothing of the others (Shachter 1986, Oper. Res.
 * 34:871-882), so those are solved without them, and they are drawn afterward, each given its parents. Immutable.
 */
public final class BarrenVariables {
    private final ReducedNetwork whole;
    private final ReducedNetwork informative;

    /** Those whose state is uncertain, each after its parents. */
    private final int[] order;

    private final double[][] tables;

    /**
     * For each of them, pairs of a parent and its stride in the table, from {@link #firstParent} to the next one's.
     * There are at least two pairs, if need be with the stride 0, so that a pedigree needs no loop.
     */
    private final int[] parents;

    private final int[] firstParent;

    /** The variables that are a parent of one of them. */
    private final boolean[] isParent;

    public BarrenVariables(ReducedNetwork whole) {
        this(whole, whole.aboveDataAnd());
    }

    private BarrenVariables(ReducedNetwork whole, ReducedNetwork informative) {
        this.whole = whole;
        this.informative = informative;
        FactorGraph graph = whole.graph();
        boolean[] needed = informative.included();
        int[] children = whole.source().childrenOfFactors(whole.included());
        int[] factorOf = new int[graph.variables()];
        IntStream.range(0, children.length).filter(f -> children[f] >= 0).forEach(f -> factorOf[children[f]] = f);

        order = Arrays.stream(whole.source().parentsFirst())
                .filter(v -> whole.included()[v] && !needed[v] && graph.sizes()[v] > 1)
                .toArray();
        tables = Arrays.stream(order).mapToObj(v -> graph.tables()[factorOf[v]]).toArray(double[][]::new);
        firstParent = new int[order.length + 1];
        IntList pairs = new IntList();
        isParent = new boolean[graph.variables()];
        for (int i = 0; i < order.length; i++) {
            int[] scope = graph.scopes()[factorOf[order[i]]];
            int[] strides = graph.strides(scope);
            for (int axis = 0; axis < scope.length - 1; axis++) {
                isParent[scope[axis]] = true;
                pairs.add(scope[axis]);
                pairs.add(strides[axis]);
            }
            while (pairs.size() < firstParent[i] + 4) {
                pairs.add(0);
            }
            firstParent[i + 1] = pairs.size();
        }
        parents = pairs.toArray();
    }

    /**
     * Only those that their one parent settles, as the first of two identical twins does the other. A sampler that
     * changes one variable at a time could change neither.
     */
    public static BarrenVariables copies(ReducedNetwork whole) {
        FactorGraph graph = whole.graph();
        boolean[] kept = whole.included().clone();
        int[] children = whole.source().childrenOfFactors(whole.included());
        for (int f = 0; f < children.length; f++) {
            if (children[f] >= 0
                    && graph.scopes()[f].length == 2
                    && Arrays.stream(graph.tables()[f]).allMatch(entry -> entry == 0 || entry == 1)) {
                kept[children[f]] = false;
            }
        }
        return new BarrenVariables(
                whole,
                whole.aboveDataAnd(
                        IntStream.range(0, kept.length).filter(v -> kept[v]).toArray()));
    }

    public ReducedNetwork whole() {
        return whole;
    }

    /** The model without them. Its states are numbered as the whole's are. */
    public ReducedNetwork informative() {
        return informative;
    }

    /** Those that must be drawn, since they have more than one state. The caller must not write it. */
    public int[] uncertain() {
        return order;
    }

    /** The informative variables on which they depend. */
    public int[] informativeParents() {
        return IntStream.range(0, isParent.length)
                .filter(v -> isParent[v] && informative.included()[v])
                .toArray();
    }

    /** About how many operations a draw takes. */
    public double cost() {
        return Arrays.stream(order)
                .mapToDouble(v -> 10 + 2 * whole.graph().sizes()[v])
                .sum();
    }

    /** Completes a configuration of the informative variables. */
    public void draw(int[] states, RandomGenerator random) {
        for (int i = 0; i < order.length; i++) {
            states[order[i]] =
                    Categorical.draw(tables[i], row(i, states), whole.graph().sizes()[order[i]], 1, random);
        }
    }

    /**
     * Adds each one's distribution given its parents, given the {@link #informativeParents}. It draws only parents, and
     * leaves a certain first state to {@link #addCertainties}: with a rare allele, that is nearly everyone's.
     */
    public void addConditionals(int[] states, RandomGenerator random, double[] conditionals) {
        int[] offsets = whole.offsets();
        for (int i = 0; i < order.length; i++) {
            int row = row(i, states);
            int v = order[i];
            double[] table = tables[i];
            if (table[row] == 1) {
                states[v] = 0;
                continue;
            }
            int size = offsets[v + 1] - offsets[v];
            for (int state = 0; state < size; state++) {
                conditionals[offsets[v] + state] += table[row + state];
            }
            if (isParent[v]) {
                states[v] = Categorical.draw(table, row, size, 1, random);
            }
        }
    }

    /** Completes the sums of so many calls of {@link #addConditionals}. */
    public void addCertainties(long calls, double[] conditionals) {
        int[] offsets = whole.offsets();
        for (int v : order) {
            double added = 0;
            for (int i = offsets[v]; i < offsets[v + 1]; i++) {
                added += conditionals[i];
            }
            conditionals[offsets[v]] += Math.rint((double) calls - added);
        }
    }

    private int row(int place, int[] states) {
        int at = firstParent[place];
        int row = states[parents[at]] * parents[at + 1] + states[parents[at + 2]] * parents[at + 3];
        for (at += 4; at < firstParent[place + 1]; at += 2) {
            row += states[parents[at]] * parents[at + 1];
        }
        return row;
    }
}
