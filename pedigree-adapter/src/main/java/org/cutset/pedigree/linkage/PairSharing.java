package org.cutset.pedigree.linkage;

/**
 * What two individuals share by descent at one position. On X, a male counts as having his one gene twice.
 *
 * @param kinship the chance that a random gene of each is the same founder's gene
 * @param p1 the chance that they share one gene; where either is inbred, that just one pair of their genes can be
 *     matched
 * @param standardError of the kinship; 0 if it is exact
 */
public record PairSharing(
        String chromosome,
        double position,
        String first,
        String second,
        double kinship,
        double p0,
        double p1,
        double p2,
        double standardError) {}
