package org.cutset.pedigree.internal.multilocus;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutset.spi.graph.IntList;

/** The places at which each gamete goes from surely one of its parent's copies to surely the other. */
public final class Crossovers {
    /** The odds of a chance of 0.95. */
    private static final float SURE = 19;

    /** So large a share of sibs seldom cross over in one place. */
    private static final double SHARED = 0.2;

    private static final int[] NONE = {};

    private final int[][] byGamete;

    Crossovers(int individuals) {
        byGamete = new int[2 * individuals][];
        Arrays.fill(byGamete, NONE);
    }

    void find(int gamete, MeiosisRows meiosis, int markers) {
        IntList found = new IntList();
        int lastSure = -1;
        boolean wasPaternal = false;
        for (int m = 0; m < markers; m++) {
            float odds = meiosis.odds(m);
            if (odds > SURE || odds < 1 / SURE) {
                if (lastSure >= 0 && odds > 1 != wasPaternal) {
                    found.add(lastSure);
                    found.add(m);
                }
                lastSure = m;
                wasPaternal = odds > 1;
            }
        }
        byGamete[gamete] = found.isEmpty() ? NONE : found.toArray();
    }

    /**
     * Forgets the crossovers that many of a founder's gametes have in one place. There it is more likely that the names
     * of the founder's copies have switched.
     */
    void dropShared(int[] sibs, int markers) {
        // For each marker, how many crossovers start before it, and how many have ended by it.
        int[] started = new int[markers + 1];
        int[] ended = new int[markers + 1];
        for (int gamete : sibs) {
            for (int k = 0; k < byGamete[gamete].length; k += 2) {
                started[byGamete[gamete][k] + 1]++;
                ended[byGamete[gamete][k + 1]]++;
            }
        }
        for (int m = 0; m < markers; m++) {
            started[m + 1] += started[m];
            ended[m + 1] += ended[m];
        }
        double tooMany = Math.max(2, SHARED * sibs.length);
        for (int gamete : sibs) {
            int[] pairs = byGamete[gamete];
            byGamete[gamete] = IntStream.range(0, pairs.length)
                    .filter(k -> started[pairs[k | 1]] - ended[pairs[k & ~1]] < tooMany)
                    .map(k -> pairs[k])
                    .toArray();
        }
    }

    /** For each crossover in a gamete, the last marker before it at which the copy is sure, and the first after. */
    public int[] of(int gamete) {
        return byGamete[gamete];
    }
}
