package org.cutset.internal.propagation;

import java.util.random.RandomGenerator;
import org.cutset.spi.numeric.Categorical;
import org.cutset.spi.numeric.Vectors;
import org.cutset.spi.threads.Cancellation;
import org.jspecify.annotations.Nullable;

/** Walks a collected plan from its roots, choosing one state at each step. It reads one row of each clique. */
public final class RandomPropagation {
    private final WorkspaceTables tables;
    private final Plan plan;
    private final double[] terms;
    /** For each table, its entry at the states chosen so far. */
    private final int[] entry;

    RandomPropagation(WorkspaceTables tables) {
        this.tables = tables;
        this.plan = tables.plan;
        this.terms = new double[plan.largestSize];
        this.entry = new int[plan.consumer.length];
    }

    /**
     * Draws every eliminated variable given the core's states, by the random propagation of Dawid (1992), Stat. Comput.
     * 2:25-36.
     *
     * @param conditionals unless null, each variable's distribution given those drawn before it is added here
     */
    public void draw(RandomGenerator random, int[] states, double @Nullable [] conditionals) {
        walk(random, states, conditionals, plan.offsets, null);
    }

    /** As the other, where each variable's distribution is added at an offset of the caller's. */
    public void draw(RandomGenerator random, int[] states, double @Nullable [] conditionals, int[] offsets) {
        walk(random, states, conditionals, offsets, null);
    }

    /** Draws only the variables of these steps, which come from {@link Propagator#stepsToward}. */
    public void drawAlong(int[] steps, RandomGenerator random, int[] states) {
        walk(random, states, null, plan.offsets, steps);
    }

    /** After {@link Propagator#collectMaxima}, writes the most probable state of every eliminated variable. */
    public void chooseBest(int[] states) {
        walk(null, states, null, plan.offsets, null);
    }

    private void walk(
            @Nullable RandomGenerator random,
            int[] states,
            double @Nullable [] conditionals,
            int[] offsets,
            int @Nullable [] steps) {
        Cancellation.check();
        for (int i = 0; i < plan.roots.length; i++) {
            entry[plan.roots[i]] = plan.graph.entry(plan.rootScopes[i], states);
        }
        int count = steps == null ? plan.steps.length : steps.length;
        for (int i = 0; i < count; i++) {
            int s = steps == null ? count - 1 - i : steps[i];
            Step step = plan.steps[s];
            StepLayout layout = step.layout();
            int row = entry[plan.message(s)];
            int[] inputs = step.inputs();
            for (int k = 0; k < inputs.length; k++) {
                entry[inputs[k]] = layout.access[k].rowStart(row);
            }
            if (step.variable() >= 0) {
                int column = choose(s, row, random, conditionals, offsets[step.variable()]);
                states[step.variable()] = column;
                for (int k = 0; k < inputs.length; k++) {
                    entry[inputs[k]] += column * layout.access[k].columnStride;
                }
            }
        }
    }

    private int choose(int s, int row, @Nullable RandomGenerator random, double @Nullable [] conditionals, int offset) {
        Step step = plan.steps[s];
        int columns = step.layout().columns;
        int first = tables.firstWeight(step);
        double[] weights = terms;
        int from = 0;
        if (tables.inLogSpace[s]) {
            LogSpaceSteps.weighRow(tables, step, row, terms);
        } else if (step.layout().small) {
            weights = tables.terms[s];
            from = row * columns;
        } else {
            weighRow(step, first);
        }
        double total = Vectors.sum(weights, from, columns);
        if (conditionals != null) {
            for (int column = 0; column < columns; column++) {
                conditionals[offset + column] += weights[from + column] / total;
            }
        }
        return random == null
                ? Categorical.mode(weights, from, columns)
                : Categorical.draw(weights, from, columns, total, random);
    }

    private void weighRow(Step step, int first) {
        int[] inputs = step.inputs();
        for (int column = 0; column < step.layout().columns; column++) {
            double term = tables.likelihoods.values[first + column];
            for (int k = 0; k < inputs.length; k++) {
                int input = inputs[k];
                term *= tables.values[input][
                        tables.base[input] + entry[input] + column * step.layout().access[k].columnStride];
            }
            terms[column] = term;
        }
    }
}
