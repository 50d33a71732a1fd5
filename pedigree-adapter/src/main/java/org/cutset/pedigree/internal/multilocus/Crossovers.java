package org.cutset.pedigree.internal.multilocus;

import java.util.Arrays;
import org.cutset.spi.graph.IntList;

/** The places at which each gamete goes from surely one of its parent's copies to surely the other. */
public final class Crossovers {
    /** The odds of a chance of 0.95. */
    private static final float SURE = 19;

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

    /** For each crossover in a gamete, the last marker before it at which the copy is sure, and the first after. */
    public int[] of(int gamete) {
        return byGamete[gamete];
    }
}
