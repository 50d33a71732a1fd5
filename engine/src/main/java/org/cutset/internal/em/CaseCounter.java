package org.cutset.internal.em;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.internal.problem.WeightedFinding;
import org.cutset.internal.propagation.FactorTables;
import org.cutset.internal.propagation.LaneFindings;
import org.cutset.internal.propagation.Lanes;
import org.cutset.internal.propagation.Propagator;
import org.jspecify.annotations.Nullable;

/** One thread's share of an E step. A case adds nothing to a table on which it does not bear, which speeds EM up. */
final class CaseCounter {
    private final CaseTree tree;
    private final Propagator alone;
    private final Propagator.Snapshot noFindings;
    private final @Nullable Lanes lanes;
    private final int width;
    private final int[] freeFactors;
    private final double[] marginals;
    private final double[][] ofOneCase;
    private final double[][] laneWeights;
    private double[][] tables = {};

    /** With a width of 0, it takes one case at a time. */
    CaseCounter(CaseTree tree, int width) {
        this.tree = tree;
        this.width = width;
        alone = new Propagator(tree.plan(), new FactorTables(tree.graph().tables()));
        noFindings = alone.snapshot();
        lanes = width == 0
                ? null
                : new Lanes(
                        new Propagator(
                                tree.plan(), new FactorTables(tree.graph().tables())),
                        tree.varying(),
                        width);
        freeFactors = Arrays.stream(tree.factorOf()).filter(f -> f >= 0).toArray();
        marginals = new double[tree.graph().offsets()[tree.graph().variables()]];
        ofOneCase = tree.newCounts();
        laneWeights = new double[ofOneCase.length][width];
    }

    /** Takes up a table for each free factor, unless it has these already. */
    void use(double[][] byFactor) {
        if (byFactor == tables) {
            return;
        }
        tables = byFactor;
        Arrays.stream(freeFactors).forEach(f -> alone.setTable(f, tables[f]));
        if (lanes != null) {
            lanes.refill(freeFactors, tables);
        }
    }

    /**
     * Adds the expected counts of as many cases as there are lanes, or fewer. They mean nothing if some is impossible.
     *
     * @param logs gets the log-likelihood of each case, from a position on
     */
    void count(List<DistinctCase> cases, double[][] counts, double[] logs, int at) {
        Lanes solved = lanes != null && countInLanes(lanes, cases, counts) ? lanes : null;
        for (int c = 0; c < cases.size(); c++) {
            logs[at + c] = solved == null ? countAlone(cases.get(c), counts) : solved.logTotal(c);
        }
    }

    private boolean countInLanes(Lanes side, List<DistinctCase> cases, double[][] counts) {
        LaneFindings findings = side.findings();
        findings.clear();
        for (int lane = 0; lane < width; lane++) {
            // A spare lane repeats the first case, which is possible if all are, and counts for nothing.
            DistinctCase one = cases.get(lane < cases.size() ? lane : 0);
            for (int v : tree.varying()) {
                if (one.states()[v] >= 0) {
                    findings.observe(lane, v, one.states()[v]);
                }
            }
            for (WeightedFinding other : one.others()) {
                findings.weigh(lane, other.variable(), other.weights(), statesOf(other));
            }
            for (int f : freeFactors) {
                laneWeights[f][lane] = lane < cases.size() ? weight(one, f) : 0;
            }
        }
        return side.propagate(new Lanes.Counts(counts, laneWeights));
    }

    private double countAlone(DistinctCase one, double[][] counts) {
        for (int v : tree.varying()) {
            alone.restore(v, noFindings);
            if (one.states()[v] >= 0) {
                alone.observe(v, one.states()[v]);
            }
        }
        one.others().forEach(other -> alone.weigh(other.variable(), other.weights(), statesOf(other)));
        alone.collect();
        double log = alone.logTotal();
        if (log > Double.NEGATIVE_INFINITY) {
            alone.distribute(marginals, ofOneCase);
            for (int f : freeFactors) {
                double weight = weight(one, f);
                for (int entry = 0; entry < counts[f].length; entry++) {
                    counts[f][entry] += weight * ofOneCase[f][entry];
                }
                Arrays.fill(ofOneCase[f], 0);
            }
        }
        return log;
    }

    private double weight(DistinctCase one, int factor) {
        return one.bearsOn(FreeTables.child(tree.graph().scopes()[factor])) ? (double) one.copies() : 0;
    }

    private static int[] statesOf(WeightedFinding finding) {
        return IntStream.range(0, finding.weights().length).toArray();
    }
}
