package org.cutset.pedigree.internal.multilocus;

/**
 * What is worked out of one gamete at every marker, on the way from its parent's belief to its new messages.
 *
 * @param paternal the chance that the parent's paternal copy has the counted allele, leaving this gamete's data out
 * @param ratio how much likelier the gamete's data at the marker are if it came from the paternal copy
 * @param left the odds that it did, from the markers before
 * @param right the same, from the markers after
 */
record MeiosisRows(float[] paternal, float[] maternal, float[] ratio, float[] left, float[] right) {
    MeiosisRows(int width) {
        this(new float[width], new float[width], new float[width], new float[width], new float[width]);
    }

    /**
     * The forward and backward passes of the two-state chain (Baum et al. 1970). On odds they need no scaling, and in
     * one loop each fills the other's wait for its division.
     *
     * @param recombinations the chance of one between each marker and the next; above 0
     */
    void passAlong(float[] recombinations) {
        int last = ratio.length - 1;
        float forward = 1;
        float backward = 1;
        for (int m = 0; m < last; m++) {
            left[m] = forward;
            right[last - m] = backward;
            forward = across(forward, ratio[m], recombinations[m]);
            backward = across(backward, ratio[last - m], recombinations[last - m - 1]);
        }
        left[last] = forward;
        right[0] = backward;
    }

    private static float across(float odds, float ratio, float recombination) {
        float kept = 1 - recombination;
        return (odds * (ratio * kept) + recombination) / (odds * (ratio * recombination) + kept);
    }

    /** The odds that the gamete is the paternal copy at a marker, given all markers. */
    float odds(int marker) {
        return left[marker] * right[marker] * ratio[marker];
    }
}
