package org.cutset.trait;

import java.util.List;

/**
 * How a major gene acts. Its genotypes {@code A/A}, {@code A/a} and {@code a/a} add a, d and -a, where a is positive.
 */
public enum MajorGene {
    /** d is 0. */
    ADDITIVE,
    /** d is estimated too. */
    DOMINANCE,
    /** There is no major gene: the plain animal model. */
    NONE;

    /** The genotypes, in the order of every result. */
    public static final List<String> GENOTYPES = List.of("A/A", "A/a", "a/a");
}
