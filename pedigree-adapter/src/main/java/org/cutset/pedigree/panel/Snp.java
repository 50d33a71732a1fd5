package org.cutset.pedigree.panel;

/**
 * A marker with two alleles. A table names neither its place nor its alleles, which are then empty.
 *
 * @param position in base pairs
 * @param counted the allele of which a dosage counts the copies; {@code .} if the file knows only the other
 */
public record Snp(String name, String chromosome, long position, String other, String counted) {}
