package org.cutset.internal.schedule;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.cutset.internal.core.Core;

/**
 * Iterative peeling (Fernández et al. 2001, Genet. Sel. Evol. 33:337-367): messages between the core's factors and
 * variables, renewed until they settle. A sweep costs a few operations for each entry of the core's tables.
 */
public final class IterativePeeling {
    private static final double SETTLED = 1e-6;
    private static final int MOST_SWEEPS = 500;

    /** The share of the old message that is kept grows by this much a sweep, so that only a run that swings pays. */
    private static final double DAMPING_PER_SWEEP = 0.01;

    private static final double MOST_DAMPING = 0.7;

    private final Core core;
    private final LoopyMessages messages;
    private final double[] beliefs;
    private int sweeps;
    private double residual;

    /** Sweeps until the messages settle, the work is done, or the caller says stop. */
    public IterativePeeling(Core core, double mostWork, BooleanSupplier stop) {
        this(core, new LoopyMessages(core.graph()), SETTLED, mostWork, stop);
    }

    /** Goes on from some messages, which it keeps, until no probability changes by the tolerance. */
    IterativePeeling(Core core, LoopyMessages start, double tolerance, double mostWork, BooleanSupplier stop) {
        this.core = core;
        messages = start;
        beliefs = new double[messages.logBeliefs.length];
        double work = messages.sweepWork();
        do {
            sweep();
        } while (residual >= tolerance && sweeps < MOST_SWEEPS && sweeps * work < mostWork && !stop.getAsBoolean());
    }

    private IterativePeeling(IterativePeeling sharp, double power) {
        core = sharp.core;
        messages = sharp.messages.raisedTo(power);
        beliefs = new double[sharp.beliefs.length];
        IntStream.range(0, core.graph().variables()).forEach(v -> messages.updateBelief(v, beliefs));
    }

    public int sweeps() {
        return sweeps;
    }

    /** About how many operations one sweep takes. */
    public double sweepWork() {
        return messages.sweepWork();
    }

    /** The largest change of a probability in the last sweep. */
    public double residual() {
        return residual;
    }

    public boolean isSettled() {
        return residual < SETTLED;
    }

    /** The approximate marginals of the core's variables. */
    public double[] beliefs() {
        return beliefs;
    }

    /** The approximate marginals of the whole model. */
    public double[] marginals() {
        double[] marginals = new double[core.model().stateCount()];
        core.spread(beliefs, this::joint, 1, marginals);
        return marginals;
    }

    /** The Bethe estimate of ln P(data) (Yedidia, Freeman and Weiss 2005, IEEE Trans. Inf. Theory 51:2282-2312). */
    public double logLikelihood() {
        return core.logScale()
                + IntStream.range(0, core.graph().factors())
                        .mapToDouble(messages::factorTerm)
                        .sum()
                + IntStream.range(0, core.graph().variables())
                        .mapToDouble(messages::variableTerm)
                        .sum();
    }

    /** The same messages with less confidence: each is raised to a power under 1, and they are not swept again. */
    public IterativePeeling softened(double power) {
        return new IterativePeeling(this, power);
    }

    Core core() {
        return core;
    }

    /** The messages, which the caller must not change. */
    LoopyMessages messages() {
        return messages;
    }

    /** The approximate distribution of a factor's variables, in scratch space that the next call reuses. */
    double[] joint(int factor) {
        return messages.joint(factor);
    }

    /** How much of the old messages to keep when they have been renewed so often. */
    static double damping(int renewals) {
        return Math.min(MOST_DAMPING, DAMPING_PER_SWEEP * renewals);
    }

    /** Sweeps run in turn forward and backward, so that news crosses the core in both directions. */
    private void sweep() {
        messages.sweep(sweeps % 2 == 0, damping(sweeps));
        sweeps++;
        residual = 0;
        for (int v = 0; v < core.graph().variables(); v++) {
            residual = Math.max(residual, messages.updateBelief(v, beliefs));
        }
    }
}
