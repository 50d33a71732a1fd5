package org.cutset.internal.schedule;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.cutset.internal.core.Core;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.numeric.Categorical;
import org.cutset.spi.threads.Cancellation;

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

    /** No message rules a state out, so that it can be divided out again. */
    private static final double LEAST = 1e-40;

    private final Core core;
    private final FactorGraph graph;
    private final int[] offsets;

    /** For each factor, its messages to its variables, one after the other. */
    private final double[][] messages;

    private final double[][] logMessages;
    private final double[] logBeliefs;
    private final double[] beliefs;
    private final double[] incoming;
    private final double[] outgoing;
    private final double[] products;
    private final double[][] sums;
    private int sweeps;
    private double residual;

    /** Sweeps until the messages settle, the work is done, or the caller says stop. */
    public IterativePeeling(Core core, double mostWork, BooleanSupplier stop) {
        this.core = core;
        graph = core.graph();
        offsets = core.offsets();
        messages = Arrays.stream(graph.scopes())
                .map(scope -> new double
                        [Arrays.stream(scope).map(v -> graph.sizes()[v]).sum()])
                .toArray(double[][]::new);
        logMessages = Arrays.stream(messages).map(double[]::clone).toArray(double[][]::new);
        logBeliefs = new double[offsets[graph.variables()]];
        beliefs = new double[logBeliefs.length];
        incoming = new double[longest(messages)];
        outgoing = new double[Arrays.stream(graph.sizes()).max().orElse(0)];
        products = new double[longest(graph.tables())];
        sums = new double
                [Arrays.stream(graph.scopes())
                        .mapToInt(scope -> scope.length)
                        .max()
                        .orElse(0)][];
        Arrays.setAll(sums, summed -> new double[products.length >> summed]);
        double work = IntStream.range(0, graph.factors())
                .mapToDouble(f -> 4.0 * graph.tables()[f].length + 40.0 * messages[f].length)
                .sum();
        do {
            sweep();
        } while (!isSettled() && sweeps < MOST_SWEEPS && sweeps * work < mostWork && !stop.getAsBoolean());
    }

    public int sweeps() {
        return sweeps;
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
        double log = core.logScale();
        for (int f = 0; f < graph.factors(); f++) {
            log += Math.log(weigh(f));
            int at = 0;
            for (int v : graph.scopes()[f]) {
                double overlap = 0;
                for (int end = at + graph.sizes()[v]; at < end; at++) {
                    overlap += incoming[at] * messages[f][at];
                }
                log -= Math.log(overlap);
            }
        }
        for (int v = 0; v < graph.variables(); v++) {
            int likeliest = offsets[v] + Categorical.mode(beliefs, offsets[v], graph.sizes()[v]);
            log += logBeliefs[likeliest] - Math.log(beliefs[likeliest]);
        }
        return log;
    }

    /** The logarithms of a factor's messages to its variables, one after the other. */
    double[] logMessages(int factor) {
        return logMessages[factor];
    }

    /** The sums of the logarithms of all messages to each variable. */
    double[] logBeliefs() {
        return logBeliefs;
    }

    /** Writes the messages from a factor's variables to it, one after the other, to {@link #incoming}. */
    private void incoming(int factor) {
        int at = 0;
        for (int v : graph.scopes()[factor]) {
            int size = graph.sizes()[v];
            for (int state = 0; state < size; state++) {
                incoming[at + state] = logBeliefs[offsets[v] + state] - logMessages[factor][at + state];
            }
            normalizeLogs(incoming, at, size);
            for (int end = at + size; at < end; at++) {
                incoming[at] += LEAST;
            }
        }
    }

    /** Sweeps run in turn forward and backward, so that news crosses the core in both directions. */
    private void sweep() {
        Cancellation.check();
        double damping = Math.min(MOST_DAMPING, DAMPING_PER_SWEEP * sweeps);
        for (int i = 0; i < graph.factors(); i++) {
            renew(sweeps % 2 == 0 ? i : graph.factors() - 1 - i, damping);
        }
        sweeps++;
        residual = 0;
        for (int v = 0; v < graph.variables(); v++) {
            System.arraycopy(logBeliefs, offsets[v], outgoing, 0, graph.sizes()[v]);
            normalizeLogs(outgoing, 0, graph.sizes()[v]);
            for (int state = 0; state < graph.sizes()[v]; state++) {
                residual = Math.max(residual, Math.abs(outgoing[state] - beliefs[offsets[v] + state]));
                beliefs[offsets[v] + state] = outgoing[state];
            }
        }
    }

    private void renew(int factor, double damping) {
        int[] scope = graph.scopes()[factor];
        incoming(factor);
        double[] table = graph.tables()[factor];
        int rows = table.length;
        int at = messages[factor].length;
        for (int summed = 1; summed < scope.length; summed++) {
            int size = graph.sizes()[scope[scope.length - summed]];
            rows /= size;
            at -= size;
            PartialSums.sumLast(summed == 1 ? table : sums[summed - 1], rows, incoming, at, size, sums[summed]);
        }
        products[0] = 1;
        rows = 1;
        at = 0;
        for (int axis = 0; axis < scope.length; axis++) {
            int size = graph.sizes()[scope[axis]];
            int summed = scope.length - 1 - axis;
            PartialSums.sumRows(summed == 0 ? table : sums[summed], rows, products, size, outgoing);
            send(factor, at, scope[axis], damping);
            if (summed > 0) {
                PartialSums.extend(products, rows, incoming, at, size);
            }
            rows *= size;
            at += size;
        }
    }

    private void send(int factor, int at, int variable, double damping) {
        int size = graph.sizes()[variable];
        double total = Double.MIN_NORMAL;
        for (int state = 0; state < size; state++) {
            total += outgoing[state];
        }
        for (int state = 0; state < size; state++) {
            double message = (1 - damping) * outgoing[state] / total + damping * messages[factor][at + state] + LEAST;
            double log = Math.log(message);
            logBeliefs[offsets[variable] + state] += log - logMessages[factor][at + state];
            messages[factor][at + state] = message;
            logMessages[factor][at + state] = log;
        }
    }

    /** The approximate distribution of a factor's variables, in scratch space that the next call reuses. */
    double[] joint(int factor) {
        double total = weigh(factor);
        for (int i = 0; i < graph.tables()[factor].length; i++) {
            products[i] /= total;
        }
        return products;
    }

    /** Writes a factor times its incoming messages to {@link #products}, and returns their sum. */
    private double weigh(int factor) {
        incoming(factor);
        products[0] = 1;
        int rows = 1;
        int at = 0;
        for (int v : graph.scopes()[factor]) {
            PartialSums.extend(products, rows, incoming, at, graph.sizes()[v]);
            rows *= graph.sizes()[v];
            at += graph.sizes()[v];
        }
        double total = Double.MIN_NORMAL;
        for (int i = 0; i < rows; i++) {
            products[i] *= graph.tables()[factor][i];
            total += products[i];
        }
        return total;
    }

    static void normalizeLogs(double[] logs, int from, int count) {
        Categorical.exponentiate(logs, from, count);
        double total = 0;
        for (int i = from; i < from + count; i++) {
            total += logs[i];
        }
        for (int i = from; i < from + count; i++) {
            logs[i] /= total;
        }
    }

    private static int longest(double[][] arrays) {
        return Arrays.stream(arrays).mapToInt(array -> array.length).max().orElse(0);
    }
}
