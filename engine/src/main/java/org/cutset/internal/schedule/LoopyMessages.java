package org.cutset.internal.schedule;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.numeric.Categorical;
import org.cutset.spi.threads.Cancellation;

/**
 * The messages from the factors of a graph to its variables, with no schedule for renewing them. A caller may add a
 * <em>bias</em> to any state, which counts as one more factor. It belongs to one thread.
 */
final class LoopyMessages {
    /** No message rules a state out, so that it can be divided out again. */
    private static final double LEAST = 1e-40;

    final FactorGraph graph;
    final int[] offsets;

    /** For each factor, the logarithms of its messages to its variables, one after the other. */
    final double[][] logMessages;

    /** For each state, the logarithm of its bias and of all messages to it. */
    final double[] logBeliefs;

    private final double[][] messages;
    private final double[] incoming;
    private final double[] outgoing;
    private final double[] products;
    private final double[][] sums;

    /** Messages that say nothing yet. */
    LoopyMessages(FactorGraph graph) {
        this.graph = graph;
        offsets = graph.offsets();
        messages = Arrays.stream(graph.scopes())
                .map(scope -> new double
                        [Arrays.stream(scope).map(v -> graph.sizes()[v]).sum()])
                .toArray(double[][]::new);
        logMessages = Arrays.stream(messages).map(double[]::clone).toArray(double[][]::new);
        logBeliefs = new double[offsets[graph.variables()]];
        incoming = new double[longest(messages)];
        outgoing = new double[Arrays.stream(graph.sizes()).max().orElse(0)];
        products = new double[longest(graph.tables())];
        sums = new double
                [Arrays.stream(graph.scopes())
                        .mapToInt(scope -> scope.length)
                        .max()
                        .orElse(0)][];
        Arrays.setAll(sums, summed -> new double[products.length >> summed]);
    }

    LoopyMessages copy() {
        LoopyMessages copy = new LoopyMessages(graph);
        IntStream.range(0, graph.factors()).forEach(f -> copy.copyFactor(this, f));
        System.arraycopy(logBeliefs, 0, copy.logBeliefs, 0, logBeliefs.length);
        return copy;
    }

    /** A copy with every message raised to a power, and with no bias. */
    LoopyMessages raisedTo(double power) {
        LoopyMessages raised = new LoopyMessages(graph);
        for (int f = 0; f < graph.factors(); f++) {
            int at = 0;
            for (int v : graph.scopes()[f]) {
                for (int i = offsets[v]; i < offsets[v + 1]; i++, at++) {
                    raised.logMessages[f][at] = power * logMessages[f][at];
                    raised.messages[f][at] = Math.exp(raised.logMessages[f][at]);
                    raised.logBeliefs[i] += raised.logMessages[f][at];
                }
            }
        }
        return raised;
    }

    /** Takes one factor's messages from others. The caller must see to the beliefs of its variables. */
    void copyFactor(LoopyMessages others, int factor) {
        System.arraycopy(others.messages[factor], 0, messages[factor], 0, messages[factor].length);
        System.arraycopy(others.logMessages[factor], 0, logMessages[factor], 0, messages[factor].length);
    }

    /** About how many operations it takes to renew a factor's messages. */
    double work(int factor) {
        return 4.0 * graph.tables()[factor].length + 40.0 * messages[factor].length;
    }

    double sweepWork() {
        return IntStream.range(0, graph.factors()).mapToDouble(this::work).sum();
    }

    /** Renews every factor in turn, from the first or from the last. */
    void sweep(boolean forward, double damping) {
        Cancellation.check();
        for (int i = 0; i < graph.factors(); i++) {
            renew(forward ? i : graph.factors() - 1 - i, damping);
        }
    }

    /** Writes a variable's approximate marginal at its offset, and returns the largest change of a probability. */
    double updateBelief(int variable, double[] beliefs) {
        int size = graph.sizes()[variable];
        System.arraycopy(logBeliefs, offsets[variable], outgoing, 0, size);
        normalizeLogs(outgoing, 0, size);
        double change = 0;
        for (int state = 0; state < size; state++) {
            change = Math.max(change, Math.abs(outgoing[state] - beliefs[offsets[variable] + state]));
            beliefs[offsets[variable] + state] = outgoing[state];
        }
        return change;
    }

    /** A factor's term in Bethe's estimate of the logarithm of the graph's sum. */
    double factorTerm(int factor) {
        double log = Math.log(weigh(factor));
        int at = 0;
        for (int v : graph.scopes()[factor]) {
            double overlap = 0;
            for (int end = at + graph.sizes()[v]; at < end; at++) {
                overlap += incoming[at] * messages[factor][at];
            }
            log -= Math.log(overlap);
        }
        return log;
    }

    /** A variable's term in the same. */
    double variableTerm(int variable) {
        int size = graph.sizes()[variable];
        System.arraycopy(logBeliefs, offsets[variable], outgoing, 0, size);
        return Categorical.exponentiate(outgoing, 0, size) + Math.log(Categorical.total(outgoing, size));
    }

    /**
     * Renews a factor's messages.
     *
     * @param damping the share of the old messages that is kept
     */
    void renew(int factor, double damping) {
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
