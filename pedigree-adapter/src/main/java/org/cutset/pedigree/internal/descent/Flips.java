package org.cutset.pedigree.internal.descent;

import org.cutset.spi.numeric.Categorical;

/**
 * Weighs and makes flips of a few meioses at one marker, touching only the genes that descend through them. A
 * <em>state</em> is a set of switches, as bits. Each meiosis has a mask of the switches that flip it, and two flips
 * cancel.
 */
final class Flips {
    final FounderAlleles founderAlleles;

    private final Family family;
    private final long[] touchedAt;
    /** For a touched gene, the nearest of the meioses through which it descends, by its place among them. */
    private final int[] through;

    private final int[] touched;
    private final int[] typed;
    private final int[] newFounders;
    private long question;
    private int touchedCount;
    private int typedCount;
    private DescentGraph graph;
    private int[] meioses = {};

    Flips(DescentGraph any) {
        graph = any;
        family = any.family;
        founderAlleles = new FounderAlleles(any);
        touchedAt = new long[family.genes()];
        through = new int[family.genes()];
        touched = new int[family.genes()];
        typed = new int[family.size()];
        newFounders = new int[family.genes()];
    }

    /**
     * Writes each state's likelihood, as a multiple of the largest.
     *
     * @param flipped the meioses, in order
     */
    void weigh(DescentGraph legal, int[] flipped, int[] masks, double[] likelihoods, int states) {
        follow(legal, flipped);
        founderAlleles.begin(legal);
        typedCount = 0;
        for (int t = 0; t < touchedCount; t++) {
            if (legal.alleles[touched[t]] >= 0 && founderAlleles.setAside(touched[t] >> 1)) {
                typed[typedCount++] = touched[t] >> 1;
            }
        }
        for (int state = 0; state < states; state++) {
            likelihoods[state] = typedCount == 0 ? 0 : logLikelihood(masks, state);
        }
        Categorical.exponentiate(likelihoods, 0, states);
    }

    void make(DescentGraph legal, int[] flipped, int[] masks, int state) {
        follow(legal, flipped);
        findFounders(masks, state);
        for (int k = 0; k < flipped.length; k++) {
            legal.indicators[flipped[k]] ^= (byte) parity(masks[k] & state);
        }
        for (int t = 0; t < touchedCount; t++) {
            legal.setFounder(touched[t], newFounders[through[touched[t]]]);
        }
    }

    /** Of up to three bits. */
    static int parity(int bits) {
        return (0b10010110 >> bits) & 1;
    }

    private void follow(DescentGraph legal, int[] flipped) {
        graph = legal;
        meioses = flipped;
        question++;
        touchedCount = 0;
        for (int k = 0; k < flipped.length; k++) {
            touch(flipped[k], k);
        }
        for (int t = 0; t < touchedCount; t++) {
            int gene = touched[t];
            for (int copy : family.given[gene >> 1]) {
                if (legal.indicators[copy] == (gene & 1) && touchedAt[copy] != question) {
                    touch(copy, through[gene]);
                }
            }
        }
    }

    private void touch(int gene, int meiosis) {
        touchedAt[gene] = question;
        through[gene] = meiosis;
        touched[touchedCount++] = gene;
    }

    private void findFounders(int[] masks, int state) {
        for (int k = 0; k < meioses.length; k++) {
            newFounders[k] = founder(
                    2 * family.parentOf[meioses[k]] + (graph.indicators[meioses[k]] ^ parity(masks[k] & state)));
        }
    }

    private int founder(int gene) {
        return touchedAt[gene] == question ? newFounders[through[gene]] : graph.founders[gene];
    }

    private double logLikelihood(int[] masks, int state) {
        findFounders(masks, state);
        return logLikelihood(0);
    }

    /** Of the typed individuals from this one on. Each holds one of a few founder genes, so only so many can branch. */
    private double logLikelihood(int from) {
        int mark = founderAlleles.mark();
        double log = 0;
        for (int t = from; t < typedCount && log > Double.NEGATIVE_INFINITY; t++) {
            int paternal = founder(2 * typed[t]);
            int maternal = founder(2 * typed[t] + 1);
            int a = graph.alleles[2 * typed[t]];
            int b = graph.alleles[2 * typed[t] + 1];
            boolean crossed = a != b && founderAlleles.allows(paternal, b) && founderAlleles.allows(maternal, a);
            if (crossed && founderAlleles.allows(paternal, a) && founderAlleles.allows(maternal, b)) {
                log += FounderAlleles.logSum(branch(t, paternal, a, maternal, b), branch(t, paternal, b, maternal, a));
                break;
            }
            log += founderAlleles.assign(paternal, crossed ? b : a) + founderAlleles.assign(maternal, crossed ? a : b);
        }
        founderAlleles.undo(mark);
        return log;
    }

    private double branch(int t, int paternal, int a, int maternal, int b) {
        int mark = founderAlleles.mark();
        double log = founderAlleles.assign(paternal, a) + founderAlleles.assign(maternal, b);
        log += log > Double.NEGATIVE_INFINITY ? logLikelihood(t + 1) : 0;
        founderAlleles.undo(mark);
        return log;
    }
}
