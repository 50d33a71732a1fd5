package org.cutset.internal.propagation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutset.spi.numeric.Range;

/**
 * Runs a {@link Plan} for one case at a time. It belongs to one thread, and allocates nothing after its first use.
 * Only small cliques are stored, and a collect repeats only the steps above what changed.
 */
public final class Propagator {
    private final Plan plan;
    private final WorkspaceTables tables;

    private final LargeSteps large;
    private final boolean[] stale;
    private final int[] clampedState;
    private final double[] ratio;
    private final double[] terms;
    private boolean maximized;
    private boolean hasPosteriors;

    /** Binds tables to the plan, whose scopes they must have. */
    public Propagator(Plan plan, FactorTables factors) {
        this.plan = plan;
        tables = new WorkspaceTables(plan, factors);
        stale = new boolean[plan.steps.length];
        Arrays.fill(stale, true);
        clampedState = new int[plan.graph.variables()];
        large = new LargeSteps(tables);
        terms = new double[Math.max(plan.largestSmallStep, plan.largestSize)];
        ratio = new double[plan.largestSmallStep];
    }

    public Plan plan() {
        return plan;
    }

    WorkspaceTables tables() {
        return tables;
    }

    /** Sets the state of a clamped variable. */
    public void clamp(int variable, int state) {
        int change = state - clampedState[variable];
        if (change != 0) {
            clampedState[variable] = state;
            int[] slices = plan.slices[variable];
            for (int i = 0; i < slices.length; i += 2) {
                tables.base[slices[i]] += change * slices[i + 1];
                touch(plan.consumer[slices[i]]);
            }
        }
    }

    /** Rules out all but one state of an eliminated variable; all of them if that is -1. */
    public void observe(int variable, int state) {
        tables.likelihoods.keepOnly(variable, state);
        touch(plan.stepOf[variable]);
        if (plan.clamped[variable] && state >= 0) {
            clamp(variable, state);
        }
    }

    /**
     * Multiplies in likelihoods that are given for all original states, of which {@code states} lists the live ones.
     */
    public void weigh(int variable, double[] weights, int[] states) {
        tables.likelihoods.multiply(variable, weights, states);
        touch(plan.stepOf[variable]);
    }

    /** Replaces a variable's likelihoods by a stretch of weights, none of which is above 1. */
    public void setLikelihoods(int variable, double[] weights, int from) {
        tables.likelihoods.set(variable, weights, from);
        touch(plan.stepOf[variable]);
    }

    /**
     * Lets a factor read the caller's table, of which no entry is above 1. Call it again whenever the entries change.
     */
    public void setTable(int factor, double[] table) {
        double least = 1;
        for (double value : table) {
            least = value < least && value > 0 ? value : least;
        }
        tables.values[factor] = table;
        tables.low[factor] = least;
        tables.high[factor] = 1;
        touch(plan.consumer[factor]);
    }

    /** A copy of the likelihoods as they stand, to which {@link #restore} can return. */
    public Snapshot snapshot() {
        Likelihoods copy = new Likelihoods(plan.offsets);
        for (int v = 0; v < plan.graph.variables(); v++) {
            copy.copyFrom(tables.likelihoods, v);
        }
        return new Snapshot(copy);
    }

    public void restore(int variable, Snapshot snapshot) {
        tables.likelihoods.copyFrom(snapshot.likelihoods, variable);
        touch(plan.stepOf[variable]);
    }

    /** Saved likelihoods. */
    public static final class Snapshot {
        private final Likelihoods likelihoods;

        private Snapshot(Likelihoods likelihoods) {
            this.likelihoods = likelihoods;
        }
    }

    /** Brings the messages up to date. */
    public void collect() {
        collect(false);
    }

    /** Brings the messages up to date, with maxima in place of sums. */
    public void collectMaxima() {
        collect(true);
    }

    /** After a collect, the logarithm of all that does not depend on the core: ln P(data) when the core is empty. */
    public double logTotal() {
        double log = 0;
        for (double shift : tables.shift) {
            log += shift;
        }
        double product = 1;
        for (int i = 0; i < plan.roots.length; i++) {
            if (plan.rootScopes[i].length == 0) {
                double value = tables.values[plan.roots[i]][tables.base[plan.roots[i]]];
                if (product * value > Range.LOWEST && product * value < Range.HIGHEST) {
                    product *= value;
                } else {
                    log += Math.log(value);
                }
            }
        }
        return log + Math.log(product);
    }

    /** After a collect of possible data, writes the marginal of each eliminated variable at its offset. */
    public void distribute(double[] marginals) {
        makePosteriors();
        Arrays.fill(marginals, 0);
        for (int s = plan.steps.length - 1; s >= 0; s--) {
            distribute(s, marginals);
        }
    }

    /** Distributes along the given steps alone, which come from {@link #stepsToward}. */
    public void distribute(double[] marginals, int[] steps) {
        makePosteriors();
        Arrays.fill(marginals, 0);
        for (int s : steps) {
            distribute(s, marginals);
        }
    }

    /** The steps between the roots and these variables, roots first. */
    public static int[] stepsToward(Plan plan, int[] variables) {
        boolean[] needed = new boolean[plan.steps.length];
        for (int v : variables) {
            for (int s = plan.stepOf[v]; s >= 0 && !needed[s]; s = plan.consumer[plan.message(s)]) {
                needed[s] = true;
            }
        }
        return IntStream.range(0, needed.length)
                .map(i -> needed.length - 1 - i)
                .filter(s -> needed[s])
                .toArray();
    }

    /** Random propagation only reads these messages, so several threads may each have their own. */
    public RandomPropagation newRandomPropagation() {
        return new RandomPropagation(tables);
    }

    private void touch(int step) {
        if (step >= 0) {
            stale[step] = true;
        }
    }

    private void collect(boolean maximize) {
        if (maximize != maximized) {
            maximized = maximize;
            Arrays.fill(stale, true);
        }
        for (int s = 0; s < stale.length; s++) {
            if (stale[s]) {
                stale[s] = false;
                touch(plan.consumer[plan.message(s)]);
                collect(s);
            }
        }
    }

    private void collect(int s) {
        if (!tables.bound(s)) {
            LogSpaceSteps.collect(tables, s, maximized, terms);
            return;
        }
        if (plan.steps[s].layout().small) {
            SmallSteps.collect(tables, s, maximized);
        } else {
            large.collect(s, maximized);
        }
        tables.rescale(s);
    }

    void makePosteriors() {
        if (!hasPosteriors) {
            for (int s = 0; s < plan.steps.length; s++) {
                int table = plan.message(s);
                tables.posterior[table] = new double[plan.steps[s].layout().rows];
                // A root without variables is certain, and nothing ever overwrites that.
                tables.posterior[table][0] = 1;
            }
            hasPosteriors = true;
        }
    }

    private void distribute(int s, double[] marginals) {
        Step step = plan.steps[s];
        StepLayout layout = step.layout();
        for (int input : step.inputs()) {
            if (plan.isMessage(input)) {
                Arrays.fill(tables.posterior[input], 0);
            }
        }

        if (tables.inLogSpace[s]) {
            LogSpaceSteps.distribute(tables, s, marginals, terms);
        } else if (layout.small) {
            SmallSteps.distribute(tables, s, marginals, ratio, terms);
        } else {
            large.distribute(s, marginals);
        }
    }
}
