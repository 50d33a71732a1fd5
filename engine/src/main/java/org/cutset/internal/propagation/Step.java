package org.cutset.internal.propagation;

/**
 * Multiplies up to three tables and sums out one variable.
 *
 * @param variable the variable summed out, or -1 if the step only multiplies
 * @param inputs the tables' numbers in the plan
 */
record Step(int variable, int[] inputs, StepLayout layout) {
    static final int MOST_INPUTS = 3;
}
