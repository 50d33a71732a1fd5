package org.cutset.internal.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.Incidence;
import org.cutset.spi.threads.Cancellation;

/**
 * Weighs a state by forcing it and passing messages again. Messages count evidence again each time round a loop, so
 * they can all but rule out a likely state. Bethe's estimate of the likelihood with the state forced does not. Only
 * the factors that the change reaches are renewed, so the cost need not grow with the core. It belongs to one thread.
 */
public final class ForcedStates {
    /** The bias against the variable's other states, which no messages outweigh. */
    private static final double RULED_OUT = -1e5;

    /** A variable passes news on once a probability, or the logarithm of an unlikely one, has changed by so much. */
    private static final double NEWS = 0.02;

    private static final double LOG_NEWS = 3;
    private static final int MOST_RENEWALS = 20;

    private final IterativePeeling settled;
    private final LoopyMessages before;
    private final LoopyMessages after;
    private final FactorGraph graph;
    private final int[] offsets;
    private final int[][] factorsOf;
    private final double[] factorTerms;

    /** The beliefs, and their logarithms, as each variable last passed them on. */
    private final double[] told;

    private final double[] logsTold;
    private final double[] beliefs;
    private final int[] renewals;
    private final BitSet waiting = new BitSet();
    private final BitSet renewed = new BitSet();
    private final BitSet changed = new BitSet();
    private double work;

    /** Starts each weighing from these messages. */
    public ForcedStates(IterativePeeling settled) {
        this.settled = settled;
        before = settled.messages();
        after = before.copy();
        graph = before.graph;
        offsets = before.offsets;
        factorsOf = Incidence.invert(graph.scopes(), graph.variables());
        factorTerms = IntStream.range(0, graph.factors())
                .mapToDouble(after::factorTerm)
                .toArray();
        told = settled.beliefs().clone();
        beliefs = told.clone();
        logsTold = before.logBeliefs.clone();
        renewals = new int[graph.factors()];
        work = before.sweepWork();
    }

    /** About how many operations all weighings so far have taken. */
    public double work() {
        return work;
    }

    /** The logarithm of the weight of the configurations with this state, over that of the settled messages. */
    public double logWeight(int variable, int state) {
        force(variable, state);
        BitSet affected = new BitSet();
        changed.stream().forEach(v -> Arrays.stream(factorsOf[v]).forEach(affected::set));
        work += affected.stream().mapToDouble(before::work).sum();
        double log = affected.stream()
                        .mapToDouble(f -> after.factorTerm(f) - factorTerms[f])
                        .sum()
                + changed.stream()
                        .mapToDouble(v -> after.variableTerm(v) - before.variableTerm(v))
                        .sum();
        undo();
        return log;
    }

    /** Whether a weight says only that the state conflicts with the one that these messages have had forced. */
    public static boolean conflicts(double logWeight) {
        return logWeight < RULED_OUT / 2;
    }

    /** The messages of the whole core with this state forced, after sweeps that take at most so much work. */
    public IterativePeeling settle(int variable, int state, double tolerance, double mostWork, BooleanSupplier stop) {
        force(variable, state);
        IterativePeeling forced = new IterativePeeling(settled.core(), after.copy(), tolerance, mostWork, stop);
        work += forced.sweeps() * before.sweepWork();
        undo();
        return forced;
    }

    private void force(int variable, int state) {
        Cancellation.check();
        for (int i = offsets[variable]; i < offsets[variable + 1]; i++) {
            after.logBeliefs[i] += i == offsets[variable] + state ? 0 : RULED_OUT;
        }
        changed.set(variable);
        passOn(variable, -1);
        // As in a sweep, the factors go in turn forward and backward.
        for (int f = waiting.nextSetBit(0), step = 1; !waiting.isEmpty(); ) {
            if (f < 0) {
                step = -step;
                f = step > 0 ? waiting.nextSetBit(0) : waiting.length() - 1;
            }
            renew(f);
            f = step > 0 ? waiting.nextSetBit(f) : waiting.previousSetBit(f);
        }
    }

    private void renew(int factor) {
        waiting.clear(factor);
        renewed.set(factor);
        after.renew(factor, IterativePeeling.damping(3 * renewals[factor]++));
        work += 1.5 * before.work(factor);
        for (int v : graph.scopes()[factor]) {
            changed.set(v);
            if (hasNews(v)) {
                passOn(v, factor);
            }
        }
    }

    private boolean hasNews(int variable) {
        after.updateBelief(variable, beliefs);
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double change = 0;
        for (int i = offsets[variable]; i < offsets[variable + 1]; i++) {
            least = Math.min(least, after.logBeliefs[i] - logsTold[i]);
            most = Math.max(most, after.logBeliefs[i] - logsTold[i]);
            change = Math.max(change, Math.abs(beliefs[i] - told[i]));
        }
        return change > NEWS || most - least > LOG_NEWS;
    }

    private void passOn(int variable, int source) {
        after.updateBelief(variable, told);
        System.arraycopy(after.logBeliefs, offsets[variable], logsTold, offsets[variable], graph.sizes()[variable]);
        for (int f : factorsOf[variable]) {
            if (f != source && renewals[f] < MOST_RENEWALS) {
                waiting.set(f);
            }
        }
    }

    private void undo() {
        renewed.stream().forEach(f -> {
            after.copyFactor(before, f);
            renewals[f] = 0;
        });
        changed.stream().forEach(v -> {
            int size = graph.sizes()[v];
            System.arraycopy(before.logBeliefs, offsets[v], after.logBeliefs, offsets[v], size);
            System.arraycopy(before.logBeliefs, offsets[v], logsTold, offsets[v], size);
            System.arraycopy(settled.beliefs(), offsets[v], told, offsets[v], size);
        });
        renewed.clear();
        changed.clear();
    }
}
