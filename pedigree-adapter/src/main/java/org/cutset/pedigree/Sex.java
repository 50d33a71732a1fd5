package org.cutset.pedigree;

/** An individual's sex, as far as it is known. */
public enum Sex {
    MALE,
    FEMALE,
    UNKNOWN
}
