package org.cutset.internal.propagation;

import java.util.Arrays;
import org.cutset.spi.numeric.Vectors;
import org.cutset.spi.threads.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Runs a step block by block, without storing its clique. The inputs' slices are unpacked so that the arithmetic runs
 * in vector loops; a slice that is one number stays a scalar, and if that is 0 the whole slice is skipped.
 */
final class LargeSteps {
    private final WorkspaceTables tables;
    private final Unpacker[] unpackers = new Unpacker[Step.MOST_INPUTS];
    private final double[][] operands = new double[Step.MOST_INPUTS + 1][];
    private final double[] sums;
    private final double[] terms;
    private final double[] ratio;
    private int operandCount;

    LargeSteps(WorkspaceTables tables) {
        this.tables = tables;
        int rows = tables.plan.largestBlock;
        Arrays.setAll(unpackers, k -> new Unpacker(tables.plan.mostSlots[k], rows));
        sums = new double[rows];
        terms = new double[rows];
        ratio = new double[rows];
    }

    void collect(int s, boolean maximize) {
        Step step = tables.plan.steps[s];
        StepLayout layout = step.layout();
        int rows = layout.blockRows;
        reset(step, false);
        for (int block = 0; block < layout.blocks; block++) {
            Cancellation.check();
            Arrays.fill(sums, 0, rows, 0);
            for (int column = 0; column < layout.columns; column++) {
                double scalar = load(step, block, column);
                if (scalar != 0 && maximize) {
                    Vectors.product(terms, scalar, operands, operandCount, rows);
                    Vectors.max(sums, terms, rows);
                } else if (scalar != 0) {
                    Vectors.addProduct(sums, scalar, operands, operandCount, rows);
                }
            }
            System.arraycopy(sums, 0, tables.values[tables.plan.message(s)], block * rows, rows);
        }
    }

    void distribute(int s, double[] marginals) {
        Step step = tables.plan.steps[s];
        int smallest = smallestMessage(step);
        reset(step, true);
        for (int block = 0; block < step.layout().blocks; block++) {
            Cancellation.check();
            if (divide(s, block)) {
                distributeBlock(s, block, smallest < 0 && step.variable() >= 0 ? marginals : null);
            }
        }
        int[] inputs = step.inputs();
        for (int k = inputs.length - 1; k >= 0 && tables.plan.isMessage(inputs[k]); k--) {
            unpackers[k].flush(step.layout().access[k], tables.posterior[inputs[k]]);
        }
        // A message runs slowest over the variable that its consumer sums out, so each column is one stretch of it.
        for (int column = 0; smallest >= 0 && step.variable() >= 0 && column < step.layout().columns; column++) {
            int stretch = step.layout().access[smallest].columnStride;
            marginals[tables.firstWeight(step) + column] =
                    Vectors.sum(tables.posterior[inputs[smallest]], column * stretch, stretch);
        }
    }

    private void distributeBlock(int s, int block, double @Nullable [] marginals) {
        Step step = tables.plan.steps[s];
        StepLayout layout = step.layout();
        int[] inputs = step.inputs();
        for (int column = 0; column < layout.columns; column++) {
            double scalar = load(step, block, column) * tables.scale[s];
            if (scalar == 0) {
                continue;
            }
            operands[operandCount] = ratio;
            Vectors.product(terms, scalar, operands, operandCount + 1, layout.blockRows);
            if (marginals != null) {
                marginals[tables.firstWeight(step) + column] += Vectors.sum(terms, 0, layout.blockRows);
            }
            for (int k = inputs.length - 1; k >= 0 && tables.plan.isMessage(inputs[k]); k--) {
                unpackers[k].giveBack(
                        layout.access[k],
                        terms,
                        tables.posterior[inputs[k]],
                        start(step, k, block, column),
                        block,
                        column);
            }
        }
    }

    /** Puts each row's posterior over its message in {@link #ratio}, unless the whole block is impossible. */
    private boolean divide(int s, int block) {
        int table = tables.plan.message(s);
        int rows = tables.plan.steps[s].layout().blockRows;
        System.arraycopy(tables.posterior[table], block * rows, terms, 0, rows);
        int zeros = 0;
        while (zeros < rows && terms[zeros] == 0) {
            zeros++;
        }
        if (zeros < rows) {
            System.arraycopy(tables.values[table], block * rows, sums, 0, rows);
            Vectors.divide(ratio, terms, sums, rows);
        }
        return zeros < rows;
    }

    private int smallestMessage(Step step) {
        int[] inputs = step.inputs();
        int smallest = -1;
        for (int k = inputs.length - 1; k >= 0 && tables.plan.isMessage(inputs[k]); k--) {
            if (smallest < 0 || tables.values[inputs[k]].length < tables.values[inputs[smallest]].length) {
                smallest = k;
            }
        }
        return smallest;
    }

    private void reset(Step step, boolean distributing) {
        for (int k = 0; k < step.inputs().length; k++) {
            unpackers[k].reset(step.layout().access[k], distributing && tables.plan.isMessage(step.inputs()[k]));
        }
    }

    /** Returns the product of the scalars in a column of a block, and unless that is 0 unpacks the other inputs. */
    private double load(Step step, int block, int column) {
        InputIndex[] access = step.layout().access;
        int[] inputs = step.inputs();
        double scalar = tables.weights(step)[tables.firstWeight(step) + column];
        for (int k = 0; k < inputs.length; k++) {
            if (access[k].isScalar()) {
                scalar *= tables.values[inputs[k]][start(step, k, block, column)];
            }
        }
        operandCount = 0;
        for (int k = 0; k < inputs.length && scalar != 0; k++) {
            if (!access[k].isScalar()) {
                operands[operandCount++] = unpackers[k].slice(
                        access[k], tables.values[inputs[k]], start(step, k, block, column), block, column);
            }
        }
        return scalar;
    }

    private int start(Step step, int k, int block, int column) {
        InputIndex access = step.layout().access[k];
        return tables.base[step.inputs()[k]] + access.blockStart[block] + column * access.columnStride;
    }
}
