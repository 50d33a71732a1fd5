package org.cutset.internal.propagation;

import java.util.Arrays;
import org.cutset.spi.numeric.Range;
import org.cutset.spi.numeric.Vectors;

/**
 * Runs steps of a few hundred terms at most, where starting a loop costs more than its body. Each pass is one loop over
 * all terms, and the terms are kept, so that distributing and drawing need not find them again.
 */
final class SmallSteps {
    private SmallSteps() {}

    static void collect(WorkspaceTables tables, int s, boolean maximize) {
        Step step = tables.plan.steps[s];
        StepLayout layout = step.layout();
        double[] terms = tables.terms[s];
        double[] weights = tables.weights(step);
        int first = tables.firstWeight(step);
        int[] inputs = step.inputs();
        if (inputs.length == 0) {
            System.arraycopy(weights, first, terms, 0, terms.length);
        } else {
            weigh(
                    terms,
                    weights,
                    first,
                    layout.columnOf,
                    tables.values[inputs[0]],
                    tables.base[inputs[0]],
                    layout.access[0].byTerm);
        }
        for (int k = 1; k < inputs.length; k++) {
            multiply(terms, tables.values[inputs[k]], tables.base[inputs[k]], layout.access[k].byTerm);
        }
        double[] message = tables.values[tables.plan.message(s)];
        if (maximize) {
            maximizeRows(terms, layout, message);
        } else {
            sumRows(terms, layout.columns, message);
        }
    }

    /** Adds each term's posterior probability to the marginal of its column, and to the messages that it came from. */
    static void distribute(WorkspaceTables tables, int s, double[] marginals, double[] ratio, double[] shares) {
        Step step = tables.plan.steps[s];
        StepLayout layout = step.layout();
        int table = tables.plan.message(s);
        divide(tables.posterior[table], tables.values[table], tables.scale[s], ratio);
        if (step.variable() >= 0) {
            share(tables.terms[s], ratio, layout.rowOf, shares, marginals, tables.firstWeight(step), layout.columnOf);
        } else {
            System.arraycopy(ratio, 0, shares, 0, layout.rows);
            Vectors.multiply(shares, tables.terms[s], layout.rows);
        }
        int[] inputs = step.inputs();
        for (int k = inputs.length - 1; k >= 0 && tables.plan.isMessage(inputs[k]); k--) {
            scatter(shares, tables.posterior[inputs[k]], layout.access[k].byTerm);
        }
    }

    private static void weigh(
            double[] terms, double[] weights, int first, int[] columnOf, double[] input, int base, int[] entries) {
        for (int t = 0; t < terms.length; t++) {
            terms[t] = weights[first + columnOf[t]] * input[base + entries[t]];
        }
    }

    private static void multiply(double[] terms, double[] input, int base, int[] entries) {
        for (int t = 0; t < terms.length; t++) {
            terms[t] *= input[base + entries[t]];
        }
    }

    private static void sumRows(double[] terms, int columns, double[] message) {
        switch (columns) {
            case 1 -> System.arraycopy(terms, 0, message, 0, message.length);
            case 2 -> {
                for (int r = 0; r < message.length; r++) {
                    message[r] = terms[2 * r] + terms[2 * r + 1];
                }
            }
            case 3 -> {
                for (int r = 0; r < message.length; r++) {
                    message[r] = terms[3 * r] + terms[3 * r + 1] + terms[3 * r + 2];
                }
            }
            default -> {
                for (int r = 0; r < message.length; r++) {
                    message[r] = Vectors.sum(terms, r * columns, columns);
                }
            }
        }
    }

    private static void maximizeRows(double[] terms, StepLayout layout, double[] message) {
        Arrays.fill(message, 0);
        for (int t = 0; t < terms.length; t++) {
            message[layout.rowOf[t]] = Math.max(message[layout.rowOf[t]], terms[t]);
        }
    }

    private static void divide(double[] posterior, double[] message, double scale, double[] ratio) {
        for (int r = 0; r < message.length; r++) {
            ratio[r] = posterior[r] / (message[r] + Range.NEGLIGIBLE) * scale;
        }
    }

    private static void share(
            double[] terms,
            double[] ratio,
            int[] rowOf,
            double[] shares,
            double[] marginals,
            int first,
            int[] columnOf) {
        for (int t = 0; t < terms.length; t++) {
            double share = terms[t] * ratio[rowOf[t]];
            shares[t] = share;
            marginals[first + columnOf[t]] += share;
        }
    }

    private static void scatter(double[] shares, double[] posterior, int[] entries) {
        for (int t = 0; t < entries.length; t++) {
            posterior[entries[t]] += shares[t];
        }
    }
}
