package org.cutset.pedigree.internal.multilocus;

import java.util.stream.IntStream;

/**
 * Counts the markers at which an individual is homozygous for an allele that its recorded parent surely lacks. The
 * parent need not be typed, if its other offspring show what it has, and its phase plays no part.
 */
public final class ParentConflicts {
    /**
     * Linked markers mislead together: a parent whose other offspring all took one copy seems to lack every allele of
     * the other. So this is also about the share of true parents that would be blamed.
     */
    private static final float PARENT_DOUBT = 0.0002f;

    /** Where one allele is rarer than this, the frequency alone would make a parent seem sure. */
    private static final float LEAST_FREQUENCY = 0.05f;

    /** An unrelated parent conflicts at about a fifth of the markers compared. */
    private static final double LEAST_SHARE = 0.08;

    /** On a shorter stretch, one haplotype that the relatives do not show could make all the conflicts. */
    static final double LEAST_CM = 40;

    private static final int LEAST_CONFLICTS = 6;

    private final int[] conflicts;
    private final int[] compared;

    ParentConflicts(int individuals) {
        conflicts = new int[2 * individuals];
        compared = new int[2 * individuals];
    }

    /** Whether so many conflicts are more than typing errors and a few wrong beliefs would explain. */
    private static boolean areTooMany(int conflicts, int compared, double errorRate) {
        double expected = 2 * errorRate * compared;
        return conflicts >= LEAST_CONFLICTS
                && conflicts > LEAST_SHARE * compared
                && conflicts > expected + 5 * Math.sqrt(expected);
    }

    /**
     * Counts for a gamete. A heterozygous call is left out, as it would blame a true parent for the rare alleles of the
     * other.
     */
    void count(int gamete, Typing own, float[] frequencies, MeiosisRows meiosis, int markers) {
        int sure = 0;
        int opposed = 0;
        for (int m = 0; m < markers; m++) {
            float parent = (meiosis.paternal()[m] + meiosis.maternal()[m]) / 2;
            int call = own.call(m);
            if ((call == 0 || call == 2)
                    && parent * (1 - parent) < PARENT_DOUBT
                    && Math.abs(frequencies[m] - 0.5f) <= 0.5f - LEAST_FREQUENCY) {
                sure++;
                opposed += Math.abs(2 * parent - call) > 1 ? 1 : 0;
            }
        }
        compared[gamete] = sure;
        conflicts[gamete] = opposed;
    }

    /** The gametes that contradict their parents. */
    public int[] contradicted(double errorRate) {
        return IntStream.range(0, conflicts.length)
                .filter(gamete -> areTooMany(conflicts[gamete], compared[gamete], errorRate))
                .toArray();
    }

    /** The markers at which a gamete conflicted with its parent. */
    public int conflicts(int gamete) {
        return conflicts[gamete];
    }

    /** The markers at which both were sure enough to conflict. */
    public int compared(int gamete) {
        return compared[gamete];
    }
}
