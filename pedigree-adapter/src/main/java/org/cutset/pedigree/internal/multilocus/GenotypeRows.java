package org.cutset.pedigree.internal.multilocus;

import java.util.Arrays;

/**
 * One individual's weights of its four ordered genotypes, at every marker.
 *
 * @param paternal of the genotype in which only the paternal allele is the counted one
 */
record GenotypeRows(float[] neither, float[] paternal, float[] maternal, float[] both) {
    GenotypeRows(int width) {
        this(new float[width], new float[width], new float[width], new float[width]);
    }

    void reset() {
        Arrays.fill(neither, 1);
        Arrays.fill(paternal, 1);
        Arrays.fill(maternal, 1);
        Arrays.fill(both, 1);
    }

    /** A male's one copy of X is written twice. */
    void forbidHeterozygotes() {
        Arrays.fill(paternal, 0);
        Arrays.fill(maternal, 0);
    }

    void multiply(int marker, float none, float one, float two) {
        neither[marker] *= none;
        paternal[marker] *= one;
        maternal[marker] *= one;
        both[marker] *= two;
    }
}
