package org.cutset.internal.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.spi.likelihood.Term;

/** Turns a model's joint draws into their statistics. Immutable. */
final class DrawTally {
    private final PreparedModel model;
    private final int[] sizes;
    private final int[] varying;

    /** Only those whose tables depend on the unknowns. */
    private final List<Term> terms;

    /** What depends on the unknowns is told from two points that have nothing in common. */
    DrawTally(PreparedModel model, double[] one, double[] other) {
        this.model = model;
        sizes = model.reduced.source().graph().sizes();
        double[][] first = model.source.tables().apply(one);
        double[][] second = model.source.tables().apply(other);
        terms = model.terms.stream()
                .filter(term -> !Arrays.equals(first[term.table()], second[term.table()]))
                .toList();
        double[] before = model.statistics.coefficients(first);
        double[] after = model.statistics.coefficients(second);
        varying = IntStream.range(0, before.length)
                .filter(i -> before[i] != after[i])
                .toArray();
    }

    DrawnStatistics of(int[] states) {
        double[] all = new double[model.statistics.size()];
        for (Term term : terms) {
            int entry = 0;
            for (int v : term.scope()) {
                entry = entry * sizes[v] + states[v];
            }
            model.statistics.add(term, entry, 1, all);
        }
        int[] positions = Arrays.stream(varying).filter(i -> all[i] != 0).toArray();
        return new DrawnStatistics(
                positions, Arrays.stream(positions).mapToDouble(i -> all[i]).toArray());
    }
}
