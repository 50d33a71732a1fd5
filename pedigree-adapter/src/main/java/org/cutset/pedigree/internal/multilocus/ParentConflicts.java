package org.cutset.pedigree.internal.multilocus;

import java.util.stream.IntStream;

/**
 * Counts the markers at which a gamete surely has an allele that its recorded parent surely lacks. The parent need not
 * be typed, if its other offspring show what it has, and its phase plays no part.
 */
public final class ParentConflicts {
    /** A chance within this of 0 or 1 is taken as sure. */
    private static final float DOUBT = 0.02f;

    /** A parent must be surer, or one that merely has a rare haplotype would seem to lack all its rare alleles. */
    private static final float PARENT_DOUBT = 0.002f;

    /** An unrelated parent conflicts at about a fifth of the markers compared. */
    private static final double LEAST_SHARE = 0.08;

    private static final int LEAST_CONFLICTS = 6;

    private final int[] conflicts;
    private final int[] compared;

    ParentConflicts(int individuals) {
        conflicts = new int[2 * individuals];
        compared = new int[2 * individuals];
    }

    /** Whether so many conflicts are more than typing errors and a few wrong beliefs would explain. */
    public static boolean areTooMany(int conflicts, int compared, double errorRate) {
        double expected = 2 * errorRate * compared;
        return conflicts >= LEAST_CONFLICTS
                && conflicts > LEAST_SHARE * compared
                && conflicts > expected + 5 * Math.sqrt(expected);
    }

    /** Counts for a gamete, whose row must still hold its message from below. */
    void count(int gamete, int[] row, MeiosisRows meiosis) {
        int sure = 0;
        int opposed = 0;
        for (int m = 0; m < row.length; m++) {
            float parent = (meiosis.paternal()[m] + meiosis.maternal()[m]) / 2;
            float own = Chances.get(row[m], Chances.LOW);
            int isSure = parent * (1 - parent) < PARENT_DOUBT && own * (1 - own) < DOUBT ? 1 : 0;
            sure += isSure;
            opposed += Math.abs(parent - own) > 0.5f ? isSure : 0;
        }
        compared[gamete] = sure;
        conflicts[gamete] = opposed;
    }

    /** The gametes that contradict their parents. */
    int[] contradicted(double errorRate) {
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
