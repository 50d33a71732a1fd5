package org.cutset.pedigree.internal.descent;

import java.util.Arrays;

/**
 * The weights with which the states of up to three switches cross a gap, where one meiosis may belong to several. They
 * are relative to the indicators as they are. There can be any number of meioses, so those with the same masks at both
 * markers, which act alike, are summed first.
 */
final class OverlappingSwitches {
    static final int MOST_STATES = 8;

    private final DescentGraph[] graphs;
    private final Gaps gaps;
    /** By a meiosis's two masks, how many more recombinations there would be if one of its sides were flipped. */
    private final int[] recombinations = new int[MOST_STATES * MOST_STATES];
    /** The same across the linked gap: for each of the four ways to flip the sides, the logarithm of the odds. */
    private final double[] logOdds = new double[4 * recombinations.length];

    /** The pairs of masks that some meiosis has, as bits. */
    private long kinds;

    private int gap;

    OverlappingSwitches(DescentGraph[] graphs, Gaps gaps) {
        this.graphs = graphs;
        this.gaps = gaps;
    }

    /** Starts on a gap, with no meioses. */
    void begin(int next) {
        gap = next;
        kinds = 0;
    }

    /** Adds a meiosis, with its masks at the markers before and after the gap. Beyond the markers a mask is 0. */
    void add(int gene, int maskBefore, int maskAfter) {
        int kind = maskBefore * MOST_STATES + maskAfter;
        if ((kinds >> kind & 1) == 0) {
            kinds |= 1L << kind;
            recombinations[kind] = 0;
            Arrays.fill(logOdds, 4 * kind, 4 * kind + 4, 0);
        }
        int before = gap == 0 ? 0 : graphs[gap - 1].indicators[gene];
        int after = gap == graphs.length ? 0 : graphs[gap].indicators[gene];
        recombinations[kind] += 1 - 2 * (before ^ after);
        for (int flips = 1; gaps.isLinked(gap) && flips < 4; flips++) {
            logOdds[4 * kind + flips] += Math.log(gaps.weight(gene, gap, before ^ (flips >> 1), after ^ (flips & 1))
                    / gaps.weight(gene, gap, before, after));
        }
    }

    /** The weight of one state before the gap and another after it. */
    double weight(int from, int to) {
        return gaps.isLinked(gap) ? linkedWeight(from, to) : gaps.odds(gap, moreRecombinations(from, to));
    }

    private int moreRecombinations(int from, int to) {
        int more = 0;
        for (long rest = kinds; rest != 0; rest &= rest - 1) {
            int kind = Long.numberOfTrailingZeros(rest);
            more += recombinations[kind] * Flips.parity((kind >> 3 & from) ^ (kind & to));
        }
        return more;
    }

    private double linkedWeight(int from, int to) {
        double log = 0;
        for (long rest = kinds; rest != 0; rest &= rest - 1) {
            int kind = Long.numberOfTrailingZeros(rest);
            log += logOdds[4 * kind + 2 * Flips.parity(kind >> 3 & from) + Flips.parity(kind & to)];
        }
        return log == Double.NEGATIVE_INFINITY ? 0 : Gaps.boundedExp(log);
    }
}
