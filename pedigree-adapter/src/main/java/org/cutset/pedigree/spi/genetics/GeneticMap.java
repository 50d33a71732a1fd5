package org.cutset.pedigree.spi.genetics;

import java.util.regex.Pattern;

/** Chromosomes, and distances on them. */
public final class GeneticMap {
    private static final Pattern NO_AUTOSOME = Pattern.compile("(?i)(chr)?0?(x|y|xy|z|w|m|mt|par[12]?)");

    private static final Pattern X = Pattern.compile("(?i)(chr)?0?x");

    private GeneticMap() {}

    /** The chance of a recombination across a distance, by Haldane's map function. */
    public static double haldane(double centimorgans) {
        return -Math.expm1(-centimorgans / 50) / 2;
    }

    /** Whether a chromosome's name is that of X. */
    public static boolean isX(String chromosome) {
        return X.matcher(chromosome).matches();
    }

    /** Whether a chromosome's name is that of a sex chromosome, or of the mitochondrion's. */
    public static boolean isNoAutosome(String chromosome) {
        return NO_AUTOSOME.matcher(chromosome).matches();
    }
}
