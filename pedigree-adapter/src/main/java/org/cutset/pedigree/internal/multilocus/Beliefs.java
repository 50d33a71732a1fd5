package org.cutset.pedigree.internal.multilocus;

/** Everyone's genotype probabilities. Those of the peeled take the place of their messages, which have then served. */
public final class Beliefs {
    /** For each genotype, the chances of one copy, of two, and that the paternal allele is the counted one. */
    public static final int FIGURES = 3;

    /** The count that stands for a chance of 1. */
    public static final int WHOLE = Character.MAX_VALUE;

    private final MarkerWindow window;
    private final InformativePedigree pedigree;
    private final Gametes gametes;
    private final float[] frequencies;

    Beliefs(MarkerWindow window, InformativePedigree pedigree, Gametes gametes, float[] frequencies) {
        this.window = window;
        this.pedigree = pedigree;
        this.gametes = gametes;
        this.frequencies = frequencies;
    }

    /** Overwrites an individual's own gametes, for which its parents must have no more use. */
    void keep(int individual, GenotypeRows belief) {
        int[] copies = gametes.of(2 * individual);
        int[] paternal = gametes.of(2 * individual + 1);
        for (int m = 0; m < copies.length; m++) {
            copies[m] = count(belief.paternal()[m] + belief.maternal()[m]) | count(belief.both()[m]) << Character.SIZE;
            paternal[m] = count(belief.paternal()[m] + belief.both()[m]);
        }
    }

    /** The counted allele's frequency in founders. */
    public double frequency(int marker) {
        return frequencies[marker];
    }

    /** The {@link #FIGURES} of every individual, and within that of each of so many markers. */
    public char[] at(int first, int count) {
        Block block = new Block(first, count, new char[FIGURES * window.individuals() * count]);
        boolean[] done = new boolean[window.individuals()];
        for (int i = 0; i < done.length; i++) {
            done[i] = pedigree.isPeeled(i);
            if (done[i]) {
                copyPeeled(i, block);
            }
        }
        int[] lone = pedigree.loneGametes();
        for (int k = lone.length - 1; k >= 0; k--) {
            fillLoneAncestor(lone[k], block);
            done[pedigree.recordedParentOf(lone[k])] = true;
        }
        for (int i : window.pedigree().parentsFirst()) {
            if (!done[i]) {
                fillBarren(i, block);
            }
        }
        return block.figures;
    }

    private void copyPeeled(int individual, Block block) {
        int[] copies = gametes.of(2 * individual);
        int[] paternal = gametes.of(2 * individual + 1);
        for (int m = 0, at = block.place(individual, 0); m < block.count; m++, at += FIGURES) {
            block.figures[at] = (char) copies[block.first + m];
            block.figures[at + 1] = (char) (copies[block.first + m] >>> Character.SIZE);
            block.figures[at + 2] = (char) paternal[block.first + m];
        }
    }

    /** One of its alleles is that of the gamete, and the other any of the population's. */
    private void fillLoneAncestor(int gamete, Block block) {
        int ancestor = pedigree.recordedParentOf(gamete);
        for (int m = 0; m < block.count; m++) {
            float paternal = block.paternal(gamete / 2, m);
            float given = gamete % 2 == 0 ? paternal : 2 * block.share(gamete / 2, m) - paternal;
            float other = frequencies[block.first + m];
            if (pedigree.isHemizygous(ancestor)) {
                block.set(ancestor, m, 0, given, given);
            } else {
                block.set(ancestor, m, given + other - 2 * given * other, given * other, (given + other) / 2);
            }
        }
    }

    private void fillBarren(int individual, Block block) {
        int sire = pedigree.recordedParentOf(2 * individual);
        int dam = pedigree.recordedParentOf(2 * individual + 1);
        for (int m = 0; m < block.count; m++) {
            float paternal = sire < 0 ? frequencies[block.first + m] : block.share(sire, m);
            float maternal = dam < 0 ? frequencies[block.first + m] : block.share(dam, m);
            if (sire == InformativePedigree.ABSENT) {
                block.set(individual, m, 0, maternal, maternal);
            } else {
                // The two gametes of a selfed parent are alike more often than two strangers' would be.
                float both = sire >= 0 && sire == dam ? block.bothFromSelfing(sire, m) : paternal * maternal;
                block.set(individual, m, paternal + maternal - 2 * both, both, paternal);
            }
        }
    }

    private static int count(float chance) {
        return Math.max(0, Math.min(WHOLE, (int) (chance * WHOLE + 0.5f)));
    }

    private record Block(int first, int count, char[] figures) {
        int place(int individual, int marker) {
            return FIGURES * (individual * count + marker);
        }

        /** The chance that a gamete of the individual has the counted allele. */
        float share(int individual, int marker) {
            int at = place(individual, marker);
            return (figures[at] / 2f + figures[at + 1]) / WHOLE;
        }

        float bothFromSelfing(int individual, int marker) {
            int at = place(individual, marker);
            return (figures[at] / 4f + figures[at + 1]) / WHOLE;
        }

        float paternal(int individual, int marker) {
            return (float) figures[place(individual, marker) + 2] / WHOLE;
        }

        void set(int individual, int marker, float one, float two, float paternal) {
            int at = place(individual, marker);
            figures[at] = (char) Beliefs.count(one);
            figures[at + 1] = (char) Beliefs.count(two);
            figures[at + 2] = (char) Beliefs.count(paternal);
        }
    }
}
