package org.cutset.pedigree.internal.descent;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.cutset.spi.numeric.Categorical;

/**
 * Draws the state of some switches at every marker at once, by the forward-backward algorithm (Thompson and Heath
 * 1999). It does not heed a linked gap.
 */
final class MeiosisSampler {
    private static final int MOST_STATES = 8;

    private final DescentGraph[] graphs;
    private final Flips flips;
    private final Gaps gaps;
    private final int[][] masks;
    private final double[][] forward;
    /** For each marker but the first, the weight of each state after each state at the marker before. */
    private final double[][] transitions;

    private final int[] recombinations = new int[MOST_STATES * MOST_STATES];
    private final double[] weights = new double[MOST_STATES];

    MeiosisSampler(DescentGraph[] graphs, Flips flips, Gaps gaps, int mostMeioses) {
        this.graphs = graphs;
        this.flips = flips;
        this.gaps = gaps;
        masks = new int[graphs.length][mostMeioses];
        forward = new double[graphs.length][MOST_STATES];
        transitions = new double[graphs.length][MOST_STATES * MOST_STATES];
    }

    void draw(Switches switches, RandomGenerator random) {
        for (int l = 0; l < graphs.length; l++) {
            switches.resolve(graphs[l].indicators, masks[l]);
        }
        drawResolved(switches.meioses(), switches.states(), switches.keepsLikelihood(), random);
    }

    void jump(ModeJumps jumps, RandomGenerator random) {
        int[] meioses = jumps.choose(random, masks);
        if (meioses.length > 0) {
            drawResolved(meioses, ModeJumps.STATES, false, random);
        }
    }

    private void drawResolved(int[] meioses, int states, boolean keepsLikelihood, RandomGenerator random) {
        for (int l = 0; l < graphs.length; l++) {
            if (keepsLikelihood) {
                Arrays.fill(forward[l], 1);
            } else {
                flips.weigh(graphs[l], meioses, masks[l], forward[l], states);
            }
            if (l > 0) {
                findTransitions(meioses, states, l);
                advance(l, states);
            }
        }
        int state = -1;
        for (int l = graphs.length - 1; l >= 0; l--) {
            for (int x = 0; x < states; x++) {
                weights[x] = forward[l][x] * (state < 0 ? 1 : transitions[l + 1][x * MOST_STATES + state]);
            }
            state = Categorical.draw(weights, 0, states, Categorical.total(weights, states), random);
            if (state > 0) {
                flips.make(graphs[l], meioses, masks[l], state);
            }
        }
    }

    private void advance(int l, int states) {
        double[] before = forward[l - 1];
        double[] own = forward[l];
        double total = 0;
        for (int to = 0; to < states; to++) {
            double sum = 0;
            for (int from = 0; own[to] > 0 && from < states; from++) {
                sum += before[from] * transitions[l][from * MOST_STATES + to];
            }
            own[to] *= sum;
            total += own[to];
        }
        for (int to = 0; to < states; to++) {
            own[to] /= total;
        }
    }

    /**
     * Meioses with the same masks at both markers act alike, so they are counted first. Only possible states get
     * weights.
     */
    private void findTransitions(int[] meioses, int states, int l) {
        byte[] before = graphs[l - 1].indicators;
        byte[] after = graphs[l].indicators;
        long kinds = 0;
        for (int k = 0; k < meioses.length; k++) {
            int kind = masks[l - 1][k] * MOST_STATES + masks[l][k];
            int gene = meioses[k];
            recombinations[kind] =
                    ((kinds >> kind & 1) == 0 ? 0 : recombinations[kind]) + 1 - 2 * (before[gene] ^ after[gene]);
            kinds |= 1L << kind;
        }
        for (int from = 0; from < states; from++) {
            for (int to = 0; forward[l - 1][from] > 0 && to < states; to++) {
                if (forward[l][to] > 0) {
                    transitions[l][from * MOST_STATES + to] = gaps.odds(l, moreRecombinations(kinds, from, to));
                }
            }
        }
    }

    private int moreRecombinations(long kinds, int from, int to) {
        int more = 0;
        for (long rest = kinds; rest != 0; rest &= rest - 1) {
            int kind = Long.numberOfTrailingZeros(rest);
            more += recombinations[kind] * Flips.parity((kind >> 3 & from) ^ (kind & to));
        }
        return more;
    }
}
