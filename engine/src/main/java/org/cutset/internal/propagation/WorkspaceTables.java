package org.cutset.internal.propagation;

import java.util.Arrays;
import org.cutset.spi.numeric.Range;

/** The numbers of one workspace: the shared factors, its own messages, and what is known of their range. */
final class WorkspaceTables {
    /** The weight of a step that sums nothing out. */
    private static final double[] UNIT = {1};

    final Plan plan;
    final Likelihoods likelihoods;
    final double[][] values;
    /** For each factor, where the slice chosen by the clamped variables starts; 0 for a message. */
    final int[] base;

    final double[] low;
    final double[] high;
    /** Set for a message that spans more than a double can, and holds logarithms. */
    final boolean[] logarithmic;
    /** For each step, what its sums were multiplied by to give its message. */
    final double[] scale;
    /** For each step, the logarithm of what was taken out of its message. */
    final double[] shift;
    /** For each step, whether it ran on logarithms. */
    final boolean[] inLogSpace;
    /** For each message, the posterior distribution of its variables. Made when first needed. */
    final double[][] posterior;

    /** For each small step, its terms, row by row. */
    final double[][] terms;

    WorkspaceTables(Plan plan, FactorTables factors) {
        this.plan = plan;
        likelihoods = new Likelihoods(plan.offsets);
        int count = plan.consumer.length;
        values = Arrays.copyOf(factors.values, count);
        base = new int[count];
        low = new double[count];
        high = new double[count];
        logarithmic = new boolean[count];
        posterior = new double[count][];
        scale = new double[plan.steps.length];
        shift = new double[plan.steps.length];
        inLogSpace = new boolean[plan.steps.length];
        terms = new double[plan.steps.length][];
        for (int f = 0; f < plan.graph.factors(); f++) {
            low[f] = factors.ranges[f].low();
            high[f] = factors.ranges[f].high();
        }
        for (int s = 0; s < plan.steps.length; s++) {
            StepLayout layout = plan.steps[s].layout();
            values[plan.message(s)] = new double[layout.rows];
            terms[s] = new double[layout.rowOf.length];
        }
    }

    /** The array that holds the weights of a step's columns, from {@link #firstWeight}. */
    double[] weights(Step step) {
        return step.variable() < 0 ? UNIT : likelihoods.values;
    }

    int firstWeight(Step step) {
        return step.variable() < 0 ? 0 : plan.offsets[step.variable()];
    }

    double log(int table, int entry) {
        double value = values[table][base[table] + entry];
        return logarithmic[table] ? value : Math.log(value);
    }

    /** Bounds a step's message by its inputs, and says whether plain doubles are sure to hold every term. */
    boolean bound(int s) {
        Step step = plan.steps[s];
        int variable = step.variable();
        double least = variable < 0 ? 1 : likelihoods.low[variable];
        double most = variable < 0 ? 1 : likelihoods.high[variable] * step.layout().columns;
        boolean linear = variable < 0 || !likelihoods.logarithmic[variable];
        for (int input : step.inputs()) {
            least *= low[input];
            most *= high[input];
            linear &= !logarithmic[input];
        }
        int message = plan.message(s);
        low[message] = least;
        high[message] = most;
        logarithmic[message] = false;
        scale[s] = 1;
        shift[s] = 0;
        inLogSpace[s] = !(linear && Range.isSafe(least, most));
        return !inLogSpace[s];
    }

    /** If the bounds have drifted, measures the message, and scales it by a power of two, which loses no digit. */
    void rescale(int s) {
        int table = plan.message(s);
        if (!Range.needsRescaling(low[table], high[table])) {
            return;
        }
        double[] message = values[table];
        double least = Double.MAX_VALUE;
        double most = 0;
        for (double value : message) {
            least = value < least && value > 0 ? value : least;
            most = value > most ? value : most;
        }
        low[table] = Math.min(1, least);
        high[table] = Math.max(1, most);
        if (most > 0 && (most < 0x1p-20 || most > 2)) {
            int exponent = Math.getExponent(most) + 1;
            double factor = Math.scalb(1.0, -exponent);
            for (int i = 0; i < message.length; i++) {
                message[i] *= factor;
            }
            scale[s] = factor;
            shift[s] = exponent * Math.log(2);
            low[table] = least * factor;
            high[table] = 1;
        }
    }
}
