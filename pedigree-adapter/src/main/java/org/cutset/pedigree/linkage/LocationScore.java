package org.cutset.pedigree.linkage;

/**
 * The evidence that a disease locus is at one position, against its being unlinked, summed over families.
 *
 * @param lod the base-10 logarithm of the likelihood ratio; minus infinity if the position is impossible
 * @param standardError 0 if it is exact
 */
public record LocationScore(String model, String chromosome, double position, double lod, double standardError) {}
