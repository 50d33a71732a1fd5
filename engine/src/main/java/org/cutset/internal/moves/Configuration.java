package org.cutset.internal.moves;

import java.util.Arrays;
import org.cutset.spi.numeric.Categorical;

/** A state for each variable of a graph, with the entry of each factor that they choose. It belongs to one thread. */
public final class Configuration {
    /** Products only fall, so none that matters has underflowed while their sum is above this. */
    private static final double LEAST_TOTAL = 1e-250;

    private final VariableFactors sites;
    private final double[][] tables;
    private final int[] states;
    private final int[] entries;
    private final double[] ones;

    public Configuration(VariableFactors sites, int[] start) {
        this(sites, sites.graph.tables(), start);
    }

    /** Reads the factors' values from the caller's list of tables, which the caller may change. */
    Configuration(VariableFactors sites, double[][] tables, int[] start) {
        this.sites = sites;
        this.tables = tables;
        states = new int[sites.graph.variables()];
        ones = sites.newWeights();
        Arrays.fill(ones, 1);
        entries = new int[tables.length];
        load(start);
    }

    /** The states, which the caller must not write. */
    public int[] states() {
        return states;
    }

    public int entry(int factor) {
        return entries[factor];
    }

    public void load(int[] others) {
        for (int v = 0; v < states.length; v++) {
            set(v, others[v]);
        }
    }

    public void set(int variable, int state) {
        int change = state - states[variable];
        if (change != 0) {
            states[variable] = state;
            int[] factors = sites.factorsOf[variable];
            int[] strides = sites.stridesOf[variable];
            for (int k = 0; k < factors.length; k++) {
                entries[factors[k]] += change * strides[k];
            }
        }
    }

    /** Writes weights in proportion to a variable's distribution given all others, and returns their sum. */
    public double conditional(int variable, double[] weights) {
        return conditional(variable, ones, 0, weights);
    }

    /** As the other, with a stretch of likelihoods for the variable's states. */
    double conditional(int variable, double[] likelihoods, int from, double[] weights) {
        int size = sites.graph.sizes()[variable];
        double total = size == 3
                ? weighThree(variable, likelihoods, from, weights)
                : weigh(variable, likelihoods, from, weights);
        return total > LEAST_TOTAL ? total : weighInLogs(variable, likelihoods, from, weights);
    }

    /** The logarithm of the product of the factors. */
    public double logWeight() {
        double log = 0;
        double product = 1;
        for (int f = 0; f < tables.length; f++) {
            double value = tables[f][entries[f]];
            if (product * value > LEAST_TOTAL) {
                product *= value;
            } else {
                log += Math.log(product);
                product = value;
            }
        }
        return log + Math.log(product);
    }

    private double weighThree(int variable, double[] likelihoods, int from, double[] weights) {
        int[] factors = sites.factorsOf[variable];
        int[] strides = sites.stridesOf[variable];
        int current = states[variable];
        double first = likelihoods[from];
        double second = likelihoods[from + 1];
        double third = likelihoods[from + 2];
        for (int k = 0; k < factors.length; k++) {
            double[] table = tables[factors[k]];
            int at = entries[factors[k]] - current * strides[k];
            first *= table[at];
            second *= table[at + strides[k]];
            third *= table[at + 2 * strides[k]];
        }
        weights[0] = first;
        weights[1] = second;
        weights[2] = third;
        return first + second + third;
    }

    private double weigh(int variable, double[] likelihoods, int from, double[] weights) {
        int size = sites.graph.sizes()[variable];
        int[] factors = sites.factorsOf[variable];
        int[] strides = sites.stridesOf[variable];
        for (int state = 0; state < size; state++) {
            int change = state - states[variable];
            double weight = likelihoods[from + state];
            for (int k = 0; k < factors.length; k++) {
                weight *= tables[factors[k]][entries[factors[k]] + change * strides[k]];
            }
            weights[state] = weight;
        }
        return Categorical.total(weights, size);
    }

    private double weighInLogs(int variable, double[] likelihoods, int from, double[] weights) {
        int size = sites.graph.sizes()[variable];
        int[] factors = sites.factorsOf[variable];
        int[] strides = sites.stridesOf[variable];
        for (int state = 0; state < size; state++) {
            weights[state] = Math.log(likelihoods[from + state]);
            for (int k = 0; k < factors.length; k++) {
                weights[state] +=
                        Math.log(tables[factors[k]][entries[factors[k]] + (state - states[variable]) * strides[k]]);
            }
        }
        Categorical.exponentiate(weights, 0, size);
        return Categorical.total(weights, size);
    }
}
