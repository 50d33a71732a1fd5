package org.cutset.pedigree;

/**
 * A future offspring.
 *
 * @param sex matters on X alone, where an offspring of unknown sex has a daughter's genotypes and then a son's
 */
public record Mating(String sire, String dam, Sex sex) {
    /** An offspring of either sex. */
    public Mating(String sire, String dam) {
        this(sire, dam, Sex.UNKNOWN);
    }

    /** The name under which the offspring is reported. */
    public String name() {
        return sire + " x " + dam
                + switch (sex) {
                    case MALE -> " (male)";
                    case FEMALE -> " (female)";
                    case UNKNOWN -> "";
                };
    }
}
